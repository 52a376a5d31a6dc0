//! Joins what several places hold into the one tree that a plan copies.

use super::census::Census;
use super::folder::place;
use super::item::{Flaw, Item, ScanError};
use super::memory::Memory;
use super::obstacle::{Obstacle, Obstacles};
use super::part::Part;
use super::rearrange::Rearranged;
use super::sifting::{Changes, Renamed, Sieve, Sifting, mend_names};
use super::volume::Volume;
use crate::device::MediumKey;
use crate::layout::Wants;
use crate::ondisk::short_name::{exfat_folded, fat_folded};
use crate::plan::{Node, Tree};
use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

/// An item of one of the parts.
#[derive(Debug, Clone, Copy)]
struct Origin {
    part: usize,
    item: usize,
}

/// Files that have been listed in full, to be copied.
#[derive(Debug)]
pub struct Source {
    pub tree: Tree,
    pub obstacles: Obstacles,
    pub changes: Changes,
    /// Never empty.
    parts: Vec<Part>,
    /// One for each node.
    origins: Vec<Origin>,
}

impl Source {
    /// Folders of the same name merge. `parts` must not be empty, unless the preset demands a folder.
    pub fn join(mut parts: Vec<Part>, sifting: &Sifting) -> Result<Self, ScanError> {
        let sieve = Sieve::new(sifting, matches!(parts[..], [Part::Volume(_)]))?;
        let demands = sifting.preset.map(|preset| &preset.demands);
        if let Some(folder) = demands.and_then(|demands| demands.folder.as_ref()) {
            let mut memory = Memory::default();
            memory.add(folder, None, jiff::Timestamp::now());
            parts.push(Part::Memory(memory));
        }
        let mut joiner = Joiner::new(&parts, sieve);
        for volume in parts.iter().filter_map(Part::volume).filter(|volume| volume.is_root_in_doubt()) {
            joiner.census.object(Obstacle::InDoubt(volume.path.clone()));
        }
        joiner.add_contents(None, (0..parts.len()).map(|part| (part, None)).collect(), "")?;
        let Joiner { census, nodes, origins, mut changes, .. } = joiner;
        let (mix, obstacles) = census.finish();
        changes.left_out.sort();
        let mut source = Self { tree: Tree { nodes, mix }, obstacles, changes, parts, origins };
        demands.filter(|_| sifting.rearrange).map_or(Ok(()), |demands| source.rearrange(demands))?;
        Ok(source)
    }

    fn rearrange(&mut self, wants: &Wants) -> Result<(), ScanError> {
        let Rearranged { nodes, old, renamed } = Rearranged::new(&self.tree, wants);
        self.origins = old.into_iter().map(|old| self.origins[old]).collect();
        self.changes.renamed.extend(renamed);
        self.tree = Tree { mix: Census::mix_of(&nodes)?, nodes };
        Ok(())
    }

    /// Whether it is only the folder that a preset demands.
    pub fn is_made_up(&self) -> bool {
        matches!(self.parts[..], [Part::Memory(_)])
    }

    #[cfg(test)]
    pub fn gather(folders: &[PathBuf], on_progress: super::item::OnProgress<'_>) -> Result<Self, ScanError> {
        let parts = folders.iter().map(|path| super::folder::Folder::scan(path, on_progress).map(Part::Folder));
        Self::join(parts.collect::<Result<_, _>>()?, &Sifting::default())
    }

    fn volumes(&self) -> impl Iterator<Item = &Volume> {
        self.parts.iter().filter_map(Part::volume)
    }

    /// The first that a volume among the parts has.
    pub fn label(&self) -> Option<&str> {
        self.volumes().map(|volume| volume.inspection.label.as_str()).find(|label| !label.is_empty())
    }

    /// What lies beside the files, and is not copied.
    pub fn remarks(&self) -> impl Iterator<Item = &String> {
        self.volumes().flat_map(|volume| &volume.remarks)
    }

    /// The drives and images that are read as volumes.
    pub fn media(&self) -> impl Iterator<Item = &MediumKey> {
        self.volumes().flat_map(|volume| &volume.media)
    }

    /// The first drive or image to be copied from that goes by any of these names.
    pub fn volume_on(&self, medium: &[MediumKey]) -> Option<&Path> {
        let volume = self.volumes().find(|volume| volume.media.iter().any(|key| medium.contains(key)))?;
        Some(&volume.path)
    }

    /// Of the first part.
    pub fn path(&self) -> &Path {
        self.parts[0].path()
    }

    /// Fills `out` from `offset` of a file, and says whether that is still as it was listed.
    pub(super) fn read(&self, node: usize, offset: u64, out: &mut [u8]) -> io::Result<bool> {
        let Origin { part, item } = self.origins[node];
        self.parts[part].read(item, offset, out)
    }

    /// The first thing to be copied that is the file `image`, or lies on one of these mounts.
    pub fn find_on(&self, image: Option<&Path>, mount_points: &[&PathBuf]) -> Option<PathBuf> {
        let image = image.and_then(place);
        let devices: Vec<u64> = mount_points.iter().filter_map(|point| Some(place(point)?.0)).collect();
        if image.is_none() && devices.is_empty() {
            return None;
        }
        let is_on_target = |at: (u64, u64)| Some(at) == image || devices.contains(&at.0);
        let whole = self
            .parts
            .iter()
            .find(|part| part.volume().is_none_or(Volume::is_readable) && place(part.path()).is_some_and(is_on_target));
        whole.map(|part| part.path().to_owned()).or_else(|| {
            let is_on = |origin: &Origin| self.parts[origin.part].place_of(origin.item).is_some_and(is_on_target);
            Some(self.tree.path(self.origins.iter().position(is_on)?).into())
        })
    }
}

/// A part, and one of its folders or its root.
type Holder = (usize, Option<u32>);

struct Joiner<'a> {
    parts: &'a [Part],
    sieve: Sieve,
    changes: Changes,
    contents: HashMap<Holder, Vec<usize>>,
    census: Census,
    nodes: Vec<Node>,
    origins: Vec<Origin>,
}

impl<'a> Joiner<'a> {
    fn new(parts: &'a [Part], sieve: Sieve) -> Self {
        let mut contents: HashMap<Holder, Vec<usize>> = HashMap::new();
        for (part, folder) in parts.iter().enumerate() {
            for (index, item) in folder.items().iter().enumerate() {
                contents.entry((part, item.node.parent)).or_default().push(index);
            }
        }
        Self {
            parts,
            sieve,
            changes: Changes::default(),
            contents,
            census: Census::default(),
            nodes: Vec::new(),
            origins: Vec::new(),
        }
    }

    fn item(&self, origin: Origin) -> &'a Item {
        &self.parts[origin.part].items()[origin.item]
    }

    /// What the holders have, with the folders that share a name across parts in one group.
    fn groups(&mut self, holders: Vec<Holder>, path: &str) -> Vec<Vec<Origin>> {
        let (mut groups, mut folders) = (Vec::<Vec<Origin>>::new(), HashMap::<String, usize>::new());
        for holder @ (part, _) in holders {
            for origin in self.contents.remove(&holder).into_iter().flatten().map(|item| Origin { part, item }) {
                let item @ Item { node, flaw } = self.item(origin);
                if self.sieve.leaves_out(path, item) {
                    self.changes.left_out.push(format!("{path}{}", node.name));
                    continue;
                }
                let may_merge = node.bytes.is_none() && flaw.is_none();
                let index = if may_merge {
                    *folders.entry(exfat_folded(&node.name)).or_insert(groups.len())
                } else {
                    groups.len()
                };
                match groups.get_mut(index).filter(|group| group.iter().all(|other| other.part != part)) {
                    Some(group) => group.push(origin),
                    None => groups.push(vec![origin]),
                }
            }
        }
        groups
    }

    /// `path` is the folder's, as it was found, with a slash at its end.
    fn add_contents(&mut self, parent: Option<u32>, holders: Vec<Holder>, path: &str) -> Result<(), ScanError> {
        let mut groups = self.groups(holders, path);
        groups.sort_by_cached_key(|group| self.sieve.key(self.item(group[0])));
        let found: Vec<&str> = groups.iter().map(|group| &*self.item(group[0]).node.name).collect();
        let mended = self.sieve.fixes_names.then(|| mend_names(&found));
        let mut alike: HashMap<String, Vec<Origin>> = HashMap::new();
        for (position, group) in groups.into_iter().enumerate() {
            let (origin, mut item) = (group[0], self.item(group[0]).clone());
            if item.flaw.is_none_or(Flaw::takes_room) {
                let twins = alike.entry(fat_folded(&item.node.name)).or_default();
                let obstacle =
                    self.twin_obstacle(origin, twins).filter(|obstacle| mended.is_none() || !obstacle.is_of_name());
                obstacle.into_iter().for_each(|obstacle| self.census.object(obstacle));
                twins.push(origin);
            }
            if let Some(name) = mended.as_ref().map(|names| &names[position]).filter(|name| **name != found[position]) {
                let to = self.census.path_of(name).to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
                self.changes.renamed.push(Renamed { from: format!("{path}{}", found[position]), to });
                (item.node.name, item.flaw) =
                    (name.as_str().into(), item.flaw.filter(|flaw| *flaw != Flaw::NotUnicode));
            }
            // A device may know its folder in only one spelling.
            if let Some(demanded) = group[1..]
                .iter()
                .find(|other| matches!(self.parts[other.part], Part::Memory(_)))
                .map(|other| &self.item(*other).node.name)
                .filter(|name| **name != item.node.name)
            {
                self.changes
                    .renamed
                    .push(Renamed { from: format!("{path}{}", found[position]), to: format!("{path}{demanded}") });
                item.node.name = demanded.clone();
            }
            self.census.add(&item);
            let (index, is_folder) = (self.nodes.len() as u32, item.node.bytes.is_none());
            self.nodes.push(Node { parent, ..item.node });
            self.origins.push(origin);
            if is_folder {
                let holders = group.iter().map(|origin| (origin.part, Some(origin.item as u32)));
                self.add_contents(Some(index), holders.collect(), &format!("{path}{}/", found[position]))?;
                self.census.leave()?;
            }
        }
        Ok(())
    }

    /// `twins` are the earlier names that FAT takes for this one.
    fn twin_obstacle(&self, origin: Origin, twins: &[Origin]) -> Option<Obstacle> {
        let name_of = |origin: Origin| &*self.item(origin).node.name;
        let on_exfat = twins.iter().find(|twin| exfat_folded(name_of(**twin)) == exfat_folded(name_of(origin)));
        let (twin, path) = (*on_exfat.or(twins.first())?, self.census.path_of(name_of(origin)));
        Some(match on_exfat {
            None => Obstacle::SameOnFat(path, name_of(twin).to_owned()),
            Some(_) if twin.part == origin.part => Obstacle::SameName(path, name_of(twin).to_owned()),
            Some(_) => Obstacle::InBoth(path, [twin, origin].map(|origin| self.parts[origin.part].path().to_owned())),
        })
    }
}

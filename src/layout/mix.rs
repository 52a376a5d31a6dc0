//! A set of files, reduced to what the cluster comparison needs.

use crate::units::{GIB, KIB, MIB};

/// Cluster sizes are 2^0 to 2^31 bytes here; FAT uses a few of them.
const POWERS: usize = 32;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Mix {
    pub files: u64,
    pub bytes: u64,
    /// Directory entries that the names in the root take.
    pub root_entries: u64,
    /// A file or a folder in it is larger than FAT allows.
    pub is_beyond_fat: bool,
    /// Files by size: at index `n`, those of more than 2^(n-1) and at most 2^n bytes.
    pub histogram: [u64; POWERS],
    /// Clusters that the files and folders take, for each power of two as the cluster size.
    clusters: [u64; POWERS],
}

impl Mix {
    pub fn add_file(&mut self, bytes: u64) {
        self.files += 1;
        self.bytes = self.bytes.saturating_add(bytes);
        self.histogram[(bytes.min(1 << (POWERS - 1)).next_power_of_two().ilog2()) as usize] += 1;
        self.add_chain(bytes);
    }

    /// A folder below the root, with the entries that its names take.
    pub fn add_folder(&mut self, entries: u64) {
        self.add_chain(entries * crate::ondisk::dir::ENTRY_BYTES);
    }

    fn add_chain(&mut self, bytes: u64) {
        for (power, clusters) in self.clusters.iter_mut().enumerate() {
            *clusters = clusters.saturating_add(bytes.div_ceil(1 << power));
        }
    }

    pub fn clusters(&self, cluster_bytes: u64) -> u64 {
        self.clusters[cluster_bytes.ilog2() as usize]
    }
}

/// A typical kind of contents, for when no real files are at hand.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Typical {
    Photos,
    Music,
    Video,
    SmallFiles,
}

impl Typical {
    pub const ALL: [Self; 4] = [Self::Photos, Self::Music, Self::Video, Self::SmallFiles];

    pub fn title(self) -> &'static str {
        match self {
            Self::Photos => "Photos",
            Self::Music => "Music",
            Self::Video => "Video",
            Self::SmallFiles => "Small files",
        }
    }

    /// The smallest and the largest file.
    pub fn sizes(self) -> (u64, u64) {
        match self {
            Self::Photos => (MIB, 8 * MIB),
            Self::Music => (3 * MIB, 12 * MIB),
            Self::Video => (100 * MIB, 2 * GIB),
            Self::SmallFiles => (200, 100 * KIB),
        }
    }

    /// Enough such files, spread evenly on a logarithmic scale, to fill half of `target_bytes`.
    pub fn half_filling(self, target_bytes: u64) -> Mix {
        const SAMPLES: u32 = 256;
        let (least, most) = self.sizes();
        let mut sample = Mix::default();
        for index in 0..SAMPLES {
            let growth = (most as f64 / least as f64).powf(f64::from(index) / f64::from(SAMPLES));
            sample.add_file((least as f64 * growth) as u64);
        }
        let files = target_bytes / 2 / (sample.bytes / sample.files);
        let scaled = |total: u64| (u128::from(total) * u128::from(files)).div_ceil(SAMPLES.into()) as u64;
        Mix { files, bytes: scaled(sample.bytes), clusters: sample.clusters.map(scaled), ..Mix::default() }
    }
}

//! Follows chains through the FAT, and remembers whose each cluster is.

use super::table::Table;
use crate::volume::listing::{Chain, Fault, MAX_FRAGMENTS};
use crate::volume::map::Span;
use crate::volume::{ClusterState, FileId};

const NOBODY: u32 = u32::MAX;

/// A chain that enters a span goes on to its end, so a claim is where the earliest one entered.
#[derive(Clone, Copy)]
struct Claim {
    from: u32,
    owner: u32,
    last_visitor: u32,
}

pub struct Chains<'a> {
    table: &'a Table,
    claims: Vec<Claim>,
    fragments: usize,
}

fn is_chained(span: &Span) -> bool {
    matches!(span.state, ClusterState::Used | ClusterState::End)
}

impl<'a> Chains<'a> {
    pub fn new(table: &'a Table) -> Self {
        let unclaimed = |span: &Span| Claim { from: span.clusters.end, owner: NOBODY, last_visitor: NOBODY };
        Self { table, claims: table.map.spans().iter().map(unclaimed).collect(), fragments: 0 }
    }

    pub fn follow(&mut self, file: FileId, mut cluster: u32) -> Chain {
        let (spans, mut chain) = (self.table.map.spans(), Chain::default());
        chain.fault = loop {
            let Some(index) = self.table.map.span_holding(cluster).filter(|index| is_chained(&spans[*index])) else {
                break Some(Fault::Broken(cluster));
            };
            let claim = &mut self.claims[index];
            if claim.last_visitor == file as u32 {
                break Some(Fault::Loop(cluster));
            }
            if self.fragments == MAX_FRAGMENTS {
                break Some(Fault::TooManyFragments);
            }
            match claim.owner {
                NOBODY => claim.owner = file as u32,
                other => _ = chain.crossing.get_or_insert((other as FileId, cluster.max(claim.from))),
            }
            (claim.from, claim.last_visitor) = (claim.from.min(cluster), file as u32);
            self.fragments += 1;
            chain.fragments.push(cluster..spans[index].clusters.end);
            if spans[index].state == ClusterState::End {
                break None;
            }
            cluster = self.table.last_entries[index];
        };
        chain
    }

    /// Used clusters that no chain has reached.
    pub fn lost_clusters(&self) -> u64 {
        let chained = self.table.map.spans().iter().zip(&self.claims).filter(|(span, _)| is_chained(span));
        chained.map(|(span, claim)| u64::from(claim.from - span.clusters.start)).sum()
    }
}

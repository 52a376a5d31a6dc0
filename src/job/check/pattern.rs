//! The data that a write check leaves at each address, and the order in which it goes there.

use crate::units::MIB;
use std::ops::Range;

/// Several erase blocks, so that flash still sees long forward writes.
const STRIPE_BYTES: u64 = 64 * MIB;

/// Every eight bytes are a one-to-one scramble of their address and the nonce. So no place can
/// pass with another's data or an earlier run's, and a controller has nothing to compress.
pub fn fill(nonce: u64, mut offset: u64, out: &mut [u8]) {
    let (words, rest) = out.as_chunks_mut();
    for word in words {
        *word = tag(nonce, offset);
        offset += 8;
    }
    rest.copy_from_slice(&tag(nonce, offset)[..rest.len()]);
}

/// SplitMix64's finaliser.
fn tag(nonce: u64, offset: u64) -> [u8; 8] {
    let mut word = nonce.wrapping_add(offset);
    word = (word ^ (word >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    word = (word ^ (word >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    (word ^ (word >> 31)).to_le_bytes()
}

/// Covers `0..bytes` from the end to the start; each stripe is itself written forwards.
///
/// Where a stick wraps, the last write to a cell survives, and that must be the one to its real,
/// lowest address. No stripe is longer than its distance from the start, so none holds both a real
/// address and one that wraps onto it, whatever the real size.
pub fn stripes(bytes: u64, sector_bytes: u64) -> impl Iterator<Item = Range<u64>> {
    let ending_at = move |end: u64| {
        let last = end.checked_sub(1)?;
        let length = (1 << last.max(1).ilog2()).clamp(sector_bytes, STRIPE_BYTES);
        Some(last / length * length..end)
    };
    std::iter::successors(ending_at(bytes), move |stripe| ending_at(stripe.start))
}

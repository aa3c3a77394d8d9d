//! How many distinct non-zero bytes each lane holds: the inner loop of the 4×4 count, once for each instruction set.
//!
//! The vector versions are written out, since the compiler's own are up to ten times slower than the portable one.

/// The bytes of one lane.
pub const DEPTH: usize = 12;
/// Lanes come in multiples of this.
pub const BLOCK: usize = 64;

pub type Lanes = [u8; 256];

pub fn portable(rows: &[&Lanes; DEPTH], counts: &mut [u8]) {
    const WIDTH: usize = 32;
    for (block, counts) in counts.as_chunks_mut::<WIDTH>().0.iter_mut().enumerate() {
        let values: [&[u8; WIDTH]; DEPTH] = std::array::from_fn(|row| &rows[row].as_chunks().0[block]);
        let mut sum = [0; WIDTH];
        for (row, value) in values.iter().enumerate() {
            // Zero exactly where the value is zero or equals an earlier one.
            let mut least = **value;
            for earlier in &values[..row] {
                for lane in 0..WIDTH {
                    least[lane] = least[lane].min(value[lane] ^ earlier[lane]);
                }
            }
            for lane in 0..WIDTH {
                sum[lane] += least[lane].min(1);
            }
        }
        *counts = sum;
    }
}

#[cfg(target_arch = "x86_64")]
pub use x86::{avx2, avx512};

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use bytemuck::cast;

    use super::{DEPTH, Lanes};

    #[target_feature(enable = "avx2")]
    pub fn avx2(rows: &[&Lanes; DEPTH], counts: &mut [u8]) {
        for (block, counts) in counts.as_chunks_mut::<32>().0.iter_mut().enumerate() {
            let values: [__m256i; DEPTH] = std::array::from_fn(|row| cast(rows[row].as_chunks::<32>().0[block]));
            let mut sum = _mm256_set1_epi8(DEPTH as i8);
            for row in 0..DEPTH {
                let mut repeated = _mm256_cmpeq_epi8(values[row], _mm256_setzero_si256());
                for earlier in 0..row {
                    repeated = _mm256_or_si256(repeated, _mm256_cmpeq_epi8(values[row], values[earlier]));
                }
                sum = _mm256_add_epi8(sum, repeated);
            }
            *counts = cast(sum);
        }
    }

    #[target_feature(enable = "avx512f,avx512bw")]
    pub fn avx512(rows: &[&Lanes; DEPTH], counts: &mut [u8]) {
        for (block, counts) in counts.as_chunks_mut::<64>().0.iter_mut().enumerate() {
            let values: [__m512i; DEPTH] = std::array::from_fn(|row| cast(rows[row].as_chunks::<64>().0[block]));
            let mut sum = _mm512_setzero_si512();
            for row in 0..DEPTH {
                let mut fresh = _mm512_test_epi8_mask(values[row], values[row]);
                for earlier in 0..row {
                    fresh = _mm512_mask_cmpneq_epi8_mask(fresh, values[row], values[earlier]);
                }
                sum = _mm512_mask_add_epi8(sum, fresh, sum, _mm512_set1_epi8(1));
            }
            *counts = cast(sum);
        }
    }
}

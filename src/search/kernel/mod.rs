//! The one place that asks what the processor can do.

mod distinct;

pub use distinct::{BLOCK, DEPTH, Lanes};

use crate::model::{Error, Result};

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum InstructionSet {
    /// Runs anywhere
    Portable,
    /// x86-64 with AVX2
    Avx2,
    /// x86-64 with AVX-512 and GFNI
    Avx512,
}

/// An instruction set that this processor is known to have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Kernel(InstructionSet);

impl Kernel {
    pub const PORTABLE: Self = Self(InstructionSet::Portable);

    /// Every kernel that runs here, the fastest last.
    pub fn available() -> Vec<Self> {
        let mut kernels = vec![Self::PORTABLE];
        #[cfg(target_arch = "x86_64")]
        {
            use std::arch::is_x86_feature_detected as has;
            if has!("avx2") && has!("bmi2") && has!("popcnt") {
                kernels.push(Self(InstructionSet::Avx2));
                if has!("avx512f") && has!("avx512bw") && has!("avx512dq") && has!("avx512vl") && has!("gfni") {
                    kernels.push(Self(InstructionSet::Avx512));
                }
            }
        }
        kernels
    }

    /// The wanted kernel, or else the fastest.
    pub fn choose(wanted: Option<InstructionSet>) -> Result<Self> {
        let found = Self::available().into_iter().rfind(|kernel| wanted.is_none_or(|set| set == kernel.0));
        found.ok_or_else(|| Error::input("this processor lacks the instructions of that kernel; leave out --kernel"))
    }

    /// Sets `counts[k]` to the number of distinct non-zero bytes in lane k of the rows, for a multiple of `BLOCK` lanes.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn count_distinct(self, rows: &[&Lanes; DEPTH], counts: &mut [u8]) {
        match self.0 {
            // SAFETY: only `available` makes such a kernel, after detecting its features.
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2 => unsafe { distinct::avx2(rows, counts) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx512 => unsafe { distinct::avx512(rows, counts) },
            _ => distinct::portable(rows, counts),
        }
    }

    /// Runs `work` compiled for this instruction set. That reaches only what is inlined into it, so the closure
    /// and the loops that it calls are marked `#[inline(always)]`.
    #[inline]
    #[allow(unsafe_code)]
    pub fn run<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        {
            #[target_feature(enable = "avx2,bmi2,popcnt")]
            fn avx2<T>(work: impl FnOnce() -> T) -> T {
                work()
            }

            #[target_feature(enable = "avx2,bmi2,popcnt,avx512f,avx512bw,avx512dq,avx512vl,gfni")]
            fn avx512<T>(work: impl FnOnce() -> T) -> T {
                work()
            }

            match self.0 {
                // SAFETY: only `available` makes such a kernel, after detecting these features.
                InstructionSet::Avx2 => return unsafe { avx2(work) },
                // SAFETY: as above.
                InstructionSet::Avx512 => return unsafe { avx512(work) },
                InstructionSet::Portable => {}
            }
        }
        work()
    }
}

//! The picture of a count's certificate: a strip for each layer, divided among its nodes.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};
use serde::Serialize;

use crate::model::count_certificate::{CountCertificate, CountProof};

/// Beyond this, neighbouring nodes share a part of the strip.
const PARTS: usize = 160;

#[derive(Serialize)]
pub struct Picture {
    /// What a part of a strip stands for.
    unit: &'static str,
    strips: Vec<Strip>,
}

#[derive(Serialize)]
struct Strip {
    name: String,
    nodes: usize,
    listed: u64,
    sum: String,
    /// The start and the width of each part, as shares of the strip.
    parts: Vec<[f64; 2]>,
}

pub fn picture(certificate: &CountCertificate) -> Picture {
    match &certificate.proof {
        CountProof::Layers(layers) => {
            let strips = layers.iter().zip(2..).map(|(nodes, row)| {
                strip(format!("row {row}"), nodes.iter().map(|node| (node.weight.clone(), node.count)).collect())
            });
            Picture { unit: "node", strips: strips.collect() }
        }
        CountProof::Slices(proof) => {
            let slices = proof.slices.iter().map(|slice| (slice.weight.into(), slice.count)).collect();
            Picture { unit: "slice", strips: vec![strip("slices".into(), slices)] }
        }
    }
}

/// Each node has a weight and the length of its list.
fn strip(name: String, nodes: Vec<(BigUint, u64)>) -> Strip {
    let weighted = |nodes: &[(BigUint, u64)]| nodes.iter().map(|(weight, count)| weight * count).sum::<BigUint>();
    let sum = weighted(&nodes);
    let mut start = 0.0;
    let part = |share: BigUint| {
        let width = (share * 100_000u32 / &sum).to_f64().unwrap_or(0.0) / 100_000.0;
        start += width;
        [start - width, width]
    };
    let shares = nodes.chunks(nodes.len().div_ceil(PARTS).max(1)).map(weighted).filter(|share| !share.is_zero());
    let parts = shares.map(part).collect();
    Strip { name, nodes: nodes.len(), listed: nodes.iter().map(|(_, count)| count).sum(), sum: sum.to_string(), parts }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::count_certificate;

    #[test]
    fn the_strips_add_up_as_the_certificate_does() {
        let strips = picture(&count_certificate(4, 4, "16")).strips;
        let figures: Vec<_> = strips.iter().map(|strip| (strip.nodes, strip.listed, &*strip.sum)).collect();
        assert_eq!(figures, [(1, 2184, "2184"), (4, 3802, "2075472"), (125, 27989, "464227344")]);
        let [start, width] = strips[2].parts.last().unwrap();
        assert!((start + width - 1.0).abs() < 0.01);
    }
}

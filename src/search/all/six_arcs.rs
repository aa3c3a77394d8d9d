//! The orbits of 2×4 representatives.
//!
//! The rows (1, 1, 1, 1) and (1, a, b, c) are MDS when ∞, 0, 1, a, b and c are distinct points of the projective
//! line, and reordering the six rows of [I; M] amounts to choosing which three of them are called ∞, 0 and 1.

use itertools::Itertools;

use crate::search::field::SmallField;

pub struct SixArc {
    /// The second row.
    pub row: [u8; 4],
    /// The number of second rows in its orbit.
    pub weight: u64,
}

pub fn six_arcs(field: &SmallField) -> Vec<SixArc> {
    let q = field.order();
    let orders: Vec<Vec<usize>> = (0..6).permutations(6).filter(|order| order[3..].is_sorted()).collect();
    let index = |triple: [u8; 3]| triple.iter().fold(0, |index, &value| index * q + usize::from(value));
    let mut seen = vec![false; q * q * q];
    let mut arcs = Vec::new();
    for [a, b, c] in field.units().skip(1).array_combinations() {
        if seen[index([a, b, c])] {
            continue;
        }
        let points = [[0, 1], [1, 0], [1, 1], [1, a], [1, b], [1, c]];
        let bracket = points.map(|[s, t]| points.map(|[u, v]| field.sub(field.mul(s, v), field.mul(t, u))));
        let mut triples = 0;
        for order in &orders {
            let ratio = |point: usize| field.div(bracket[order[1]][point], bracket[order[0]][point]);
            let rest = [3, 4, 5].map(|place| field.div(ratio(order[place]), ratio(order[2])));
            for power in 0..field.degree() {
                let mut triple = rest.map(|value| field.frobenius(value, power));
                triple.sort_unstable();
                triples += u64::from(!std::mem::replace(&mut seen[index(triple)], true));
            }
        }
        arcs.push(SixArc { row: [1, a, b, c], weight: 6 * triples });
    }
    arcs
}

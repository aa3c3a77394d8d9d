//! The hot loop of the 4×4 count: how many points of each line of a pencil lie on none of some planes.

use crate::search::field::SmallField;
use crate::search::kernel::{BLOCK, DEPTH, Kernel, Lanes};

/// A plane's values at the apex A and at the points B and C. The pencil's lines join A to B + y·C for y ≠ 0.
/// Lane k is the line with y = g^k, for the field's generator g.
#[derive(Clone, Copy)]
pub struct Plane {
    pub apex: u8,
    pub base: u8,
    pub direction: u8,
}

pub struct Pencils {
    pub field: SmallField,
    /// `shifted[a][k]` is a + g^k, so that a + b·y over all y is a slice of it.
    shifted: Vec<[u8; 512]>,
    constant: Vec<Lanes>,
}

impl Pencils {
    pub fn new(field: SmallField) -> Self {
        let elements = || (0..field.order()).map(|a| a as u8);
        let shifted = elements().map(|a| std::array::from_fn(|k| field.add(a, field.exp(k)))).collect();
        let constant = elements().map(|a| [a; 256]).collect();
        Self { field, shifted, constant }
    }

    /// Sets `free[k]` to the number of points t·A + B + y·C with t ≠ 0 on none of the planes, and returns the sum of
    /// those numbers and of their squares. At most `DEPTH` of the planes miss A and one of B and C.
    #[inline(always)]
    pub fn free_points(&self, kernel: Kernel, planes: impl Iterator<Item = Plane>, free: &mut Lanes) -> (u64, u64) {
        let field = &self.field;
        let lines = field.order() - 1;
        let (mut cuts, mut cut_count) = ([&self.constant[0]; DEPTH], 0);
        let (mut swallowed, mut swallowed_count) = ([0; 20], 0);
        for Plane { apex, base, direction } in planes {
            match (apex, base, direction) {
                (0, 0, 0) => {
                    free.fill(0);
                    return (0, 0);
                }
                (_, 0, 0) | (0, 0, _) | (0, _, 0) => {}
                // A plane through the apex holds one line whole, and meets the others nowhere else.
                (0, _, _) => {
                    swallowed[swallowed_count] = field.log(field.sub(0, field.div(base, direction)));
                    swallowed_count += 1;
                }
                // Any other plane meets each line at −t = (base + y·direction) / apex.
                _ => {
                    cuts[cut_count] = self.affine(field.div(base, apex), field.div(direction, apex));
                    cut_count += 1;
                }
            }
        }
        let padded = lines.next_multiple_of(BLOCK).min(free.len());
        kernel.count_distinct(&cuts, &mut free[..padded]);
        free[..padded].iter_mut().for_each(|count| *count = lines as u8 - *count);
        free[lines..padded].fill(0);
        for &line in &swallowed[..swallowed_count] {
            free[usize::from(line)] = 0;
        }
        let (mut sum, mut squares) = (0u32, 0u32);
        for &count in &free[..padded] {
            sum += u32::from(count);
            squares += u32::from(count) * u32::from(count);
        }
        (sum.into(), squares.into())
    }

    /// a + b·y for each line.
    #[inline(always)]
    fn affine(&self, a: u8, b: u8) -> &Lanes {
        if b == 0 {
            return &self.constant[usize::from(a)];
        }
        self.shifted[usize::from(a)][usize::from(self.field.log(b))..]
            .first_chunk()
            .expect("the table is twice as long")
    }
}

//! The fast twin of `Listing::write`, for entries that fit a byte.

use std::io::Write;

use super::{Listing, Style};
use crate::model::Result;

/// What a pipe holds on Linux.
const CHUNK_BYTES: usize = 1 << 16;
/// Room for an entry up to 255 in any format with its separator, and for any punctuation.
const PIECE_BYTES: usize = 24;

/// A text padded to a fixed length, so that copying it takes no call.
struct Piece {
    padded: [u8; PIECE_BYTES],
    length: usize,
}

impl Piece {
    fn new(text: &str) -> Self {
        let mut padded = [0; PIECE_BYTES];
        padded[..text.len()].copy_from_slice(text.as_bytes());
        Self { padded, length: text.len() }
    }

    /// Writes the text at `place`, and returns where it ends.
    #[inline(always)]
    fn put(&self, buffer: &mut [u8], place: usize) -> usize {
        buffer[place..place + PIECE_BYTES].copy_from_slice(&self.padded);
        place + self.length
    }
}

/// Each element with the separator that follows it in a row, and alone.
struct Entries {
    inner: Vec<Piece>,
    last: Vec<Piece>,
}

impl Entries {
    #[inline(always)]
    fn put_row(&self, row: &[u8], end: &Piece, buffer: &mut [u8], place: usize) -> usize {
        let (&last, inner) = row.split_last().expect("a row has an entry");
        let place = inner.iter().fold(place, |place, &entry| self.inner[usize::from(entry)].put(buffer, place));
        let place = self.last[usize::from(last)].put(buffer, place);
        end.put(buffer, place)
    }
}

/// Neighbours in a list mostly differ in their last row only, so the text above it is kept.
pub struct ByteListing<Out> {
    listing: Listing<Out>,
    entries: Entries,
    open: Piece,
    row_end: Piece,
    close: Piece,
    top: Option<Vec<u8>>,
    /// Both buffers have room to spare after their text.
    top_text: Vec<u8>,
    top_length: usize,
    chunk: Vec<u8>,
    chunk_length: usize,
    /// No line is longer, with its padding.
    line_room: usize,
}

impl<Out: Write> ByteListing<Out> {
    pub fn new(style: Style, out: Out) -> Self {
        let (punctuation, line_room) = (style.punctuation(), (style.rows * (style.cols + 1) + 2) * PIECE_BYTES);
        let pieces = |after: &str| style.small_entries().map(|entry| Piece::new(&(entry + after))).collect();
        Self {
            entries: Entries { inner: pieces(punctuation.entries), last: pieces("") },
            open: Piece::new(punctuation.open),
            row_end: Piece::new(punctuation.rows),
            close: Piece::new(punctuation.close),
            top: None,
            top_text: vec![0; line_room],
            top_length: 0,
            chunk: vec![0; CHUNK_BYTES.max(2 * line_room)],
            chunk_length: 0,
            line_room,
            listing: Listing::new(style, out),
        }
    }

    pub fn is_open(&self) -> bool {
        self.listing.is_open()
    }

    /// Takes the entries, row after row.
    #[inline]
    pub fn push(&mut self, cells: &[u8]) -> Result<()> {
        let (top, last_row) = cells.split_at(cells.len() - self.listing.style.cols);
        self.push_under(top, [last_row])
    }

    /// One matrix for each of the last rows.
    #[inline]
    pub fn push_under<'a>(&mut self, top: &[u8], last_rows: impl IntoIterator<Item = &'a [u8]>) -> Result<()> {
        if self.top.as_deref() != Some(top) {
            top.clone_into(self.top.get_or_insert_default());
            let start = self.open.put(&mut self.top_text, 0);
            let put = |place, row| self.entries.put_row(row, &self.row_end, &mut self.top_text, place);
            self.top_length = top.chunks_exact(self.listing.style.cols).fold(start, put);
        }
        for row in last_rows {
            let (start, end) = (self.chunk_length, self.chunk_length + self.top_length);
            self.chunk[start..end].copy_from_slice(&self.top_text[..self.top_length]);
            self.chunk_length = self.entries.put_row(row, &self.close, &mut self.chunk, end);
            if self.chunk_length + self.line_room > self.chunk.len() {
                self.flush()?;
            }
        }
        Ok(())
    }

    pub fn flush(&mut self) -> Result<()> {
        self.listing.write_lines(&self.chunk[..std::mem::take(&mut self.chunk_length)])
    }
}

//! The one place that reads files and decodes them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::model::{Error, Result};

/// The text of a file of at most `limit` bytes. The path `-` is standard input.
pub fn read_text(path: &Path, limit: u64) -> Result<String> {
    read_bytes(path, limit).and_then(decode).map_err(|error| error.within(display_name(path)))
}

pub fn display_name(path: &Path) -> String {
    if path == Path::new("-") { "standard input".into() } else { path.display().to_string() }
}

fn read_bytes(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let unreadable = |error: io::Error| Error::input(format!("cannot read it: {error}"));
    let too_large = Error::input(format!("it is past the limit of {} MiB", limit >> 20));
    let source: Box<dyn Read> = if path == Path::new("-") {
        Box::new(io::stdin())
    } else {
        let file = File::open(path).map_err(unreadable)?;
        if file.metadata().map_err(unreadable)?.len() > limit {
            return Err(too_large);
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    source.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() as u64 > limit { Err(too_large) } else { Ok(bytes) }
}

/// UTF-8 or UTF-16, with or without a byte-order mark. Without one, UTF-16 shows by its first, ASCII character.
pub fn decode(bytes: Vec<u8>) -> Result<String> {
    let mut text = match bytes[..] {
        [0xff, 0xfe, ..] | [1..0x80, 0, ..] => decode_utf16(&bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..0x80, ..] => decode_utf16(&bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes).map_err(|error| {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            let line = 1 + valid.iter().filter(|&&byte| byte == b'\n').count();
            Error::input(format!("line {line} is not UTF-8 or UTF-16 text; save the file as UTF-8"))
        })?,
    };
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    Ok(text)
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, rest) = bytes.as_chunks();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    let text = String::from_utf16(&units).ok().filter(|_| rest.is_empty());
    text.ok_or_else(|| Error::input("it starts as UTF-16 text, but is damaged or cut short"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_marked_encoding_gives_the_same_text() {
        for marked in ["1 α\n", "\u{feff}1 α\n"] {
            let utf16 = |bytes: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(bytes).collect();
            for bytes in [marked.as_bytes().to_vec(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                assert_eq!(decode(bytes).unwrap(), "1 α\n");
            }
        }
    }

    #[test]
    fn damaged_text_is_refused() {
        assert!(decode(b"1\n2\xe9".to_vec()).unwrap_err().to_string().contains("line 2"));
        assert!(decode(b"\xff\xfe1\x002".to_vec()).is_err());
    }
}

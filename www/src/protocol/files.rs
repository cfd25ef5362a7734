//! A file that the user chose, read a chunk at a time inside the worker.

use std::io::{self, BufReader, Read};

use js_sys::Uint8Array;
use web_sys::{Blob, FileReaderSync};

/// Each read waits for the browser, so few large ones beat many small ones.
const LARGEST_CHUNK: usize = 8 << 20;
const SMALLEST_CHUNK: usize = 64 << 10;

/// The end of a gzip file that is cut off can say any size.
const MOST_EXPANSION: f64 = 50.0;

pub fn open(blob: &Blob) -> impl Read + use<> {
    // Many files may be open at once, so each holds only a part of itself.
    let chunk = (blob.size() as usize / 16).clamp(SMALLEST_CHUNK, LARGEST_CHUNK);
    BufReader::with_capacity(chunk, BlobReader { blob: blob.clone(), position: 0.0 })
}

/// A file's size, or for a gzip file the size that its last four bytes give, if that is plausible.
pub fn unpacked_size(blob: &Blob) -> f64 {
    let four_at = |position| {
        let mut bytes = [0; 4];
        BlobReader { blob: blob.clone(), position }.read_exact(&mut bytes).ok().map(|()| bytes)
    };
    let is_gzip = four_at(0.0).is_some_and(|start| start.starts_with(&[0x1f, 0x8b]));
    let stated = four_at(blob.size() - 4.0).filter(|_| is_gzip).map(u32::from_le_bytes);
    let plausible = stated.map(f64::from).filter(|&size| size < blob.size() * MOST_EXPANSION);
    plausible.unwrap_or_default().max(blob.size())
}

struct BlobReader {
    blob: Blob,
    position: f64,
}

impl Read for BlobReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let chunk = (self
            .blob
            .slice_with_f64_and_f64(self.position, self.position + buffer.len() as f64))
        .and_then(|slice| FileReaderSync::new()?.read_as_array_buffer(&slice))
        .map_err(|_| {
            io::Error::other("the browser cannot read it; it may be a folder, or have changed")
        })?;
        let bytes = Uint8Array::new(&chunk);
        let length = bytes.length() as usize;
        bytes.copy_to(&mut buffer[..length]);
        self.position += length as f64;
        Ok(length)
    }
}

//! A file that the user chose, read a chunk at a time inside the worker.

use std::io::{self, BufReader, Read};

use js_sys::Uint8Array;
use web_sys::{Blob, FileReaderSync};

/// Each read waits for the browser, so few large ones beat many small ones.
const CHUNK: usize = 1 << 20;

pub fn open(blob: &Blob) -> impl Read + use<> {
    BufReader::with_capacity(CHUNK, BlobReader { blob: blob.clone(), position: 0.0 })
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

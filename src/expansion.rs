//! Holds all that is unpacked from an input, through every layer and file, to one allowance.

use std::cell::Cell;
use std::collections::VecDeque;
use std::io::{self, BufRead, Cursor, Read};

use crate::{Error, Result};

/// Real tables shrink about 3 to 30 times; a file made to exhaust memory, a thousand times.
const RATIO: u64 = 200;

/// So much may be unpacked from any input, however small.
const FREE_BYTES: u64 = 16 << 20;

const BLOCK: u64 = 1 << 15;

pub(crate) struct Expansion {
    /// The bytes read so far of the outermost containers.
    pub packed: Cell<u64>,
    unpacked: Cell<u64>,
    free_bytes: u64,
}

impl Default for Expansion {
    fn default() -> Self {
        Self::allowing(FREE_BYTES)
    }
}

impl Expansion {
    /// One in which `free_bytes` may be unpacked from any input, however small.
    pub fn allowing(free_bytes: u64) -> Self {
        Self { packed: Cell::new(0), unpacked: Cell::new(0), free_bytes }
    }

    /// Fails if there is no room for so many more unpacked bytes.
    pub fn check(&self, more: u64) -> Result<()> {
        let allowed = self.packed.get().saturating_mul(RATIO).max(self.free_bytes);
        if self.unpacked.get().saturating_add(more) <= allowed {
            return Ok(());
        }
        let cause = format!("it unpacks to more than {RATIO} times its size, which is the limit");
        Err(Error::file(None, cause, "If you trust it, unpack it and open what is inside"))
    }

    /// Counts unpacked bytes. Once this has failed, so does every check.
    pub fn spend(&self, bytes: u64) -> Result<()> {
        self.unpacked.set(self.unpacked.get().saturating_add(bytes));
        self.check(0)
    }

    /// A decoder's output, which stops at the allowance.
    pub fn guard<R: Read>(&self, decoder: R) -> Guarded<'_, R> {
        Guarded { expansion: self, decoder, held: VecDeque::new(), fault: None }
    }

    fn is_dense(&self) -> bool {
        self.unpacked.get() > self.packed.get().saturating_mul(RATIO)
    }
}

pub(crate) struct Guarded<'e, R> {
    expansion: &'e Expansion,
    decoder: R,
    /// Text that may yet be refused waits here, as its rows would take far more memory.
    held: VecDeque<Cursor<Vec<u8>>>,
    /// The decoder's, which comes after what is held.
    fault: Option<io::Error>,
}

impl<R: Read> Read for Guarded<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.expansion.check(0).map_err(io::Error::other)?;
        while self.fault.is_none() && (self.held.is_empty() || self.expansion.is_dense()) {
            let mut block = Vec::with_capacity(BLOCK as usize);
            self.fault = (&mut self.decoder).take(BLOCK).read_to_end(&mut block).err();
            self.expansion.spend(block.len() as u64).map_err(io::Error::other)?;
            if block.is_empty() {
                break;
            }
            self.held.push_back(Cursor::new(block));
        }
        let Some(block) = self.held.front_mut() else {
            return self.fault.take().map_or(Ok(0), Err);
        };
        let length = block.read(buffer)?;
        self.held.pop_front_if(|block| block.position() == block.get_ref().len() as u64);
        Ok(length)
    }
}

/// Adds the number of bytes read to a count.
pub(crate) struct Counted<'c, R>(pub R, pub &'c Cell<u64>);

impl<R: Read> Read for Counted<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        self.1.set(self.1.get() + length as u64);
        Ok(length)
    }
}

impl<R: BufRead> BufRead for Counted<'_, R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.0.fill_buf()
    }

    fn consume(&mut self, length: usize) {
        self.1.set(self.1.get() + length as u64);
        self.0.consume(length);
    }
}

//! A compact list of changes: in memory at first, and in a temporary file once it outgrows that.
//!
//! A change is two numbers: the time since the one before, and a bit for each channel that changes.

use std::io::{self, Read, Seek, Write};

use tempfile::SpooledTempFile;

use crate::Error;

const MEMORY_BYTES: usize = 16 << 20;
const BLOCK_BYTES: usize = 64 << 10;

pub struct Changes {
    full_blocks: SpooledTempFile,
    /// The length of each of them. No change spans two.
    lengths: Vec<usize>,
    last_block: Vec<u8>,
}

impl Changes {
    pub fn new() -> Self {
        Self {
            full_blocks: SpooledTempFile::new(MEMORY_BYTES),
            lengths: Vec::new(),
            last_block: Vec::new(),
        }
    }

    #[inline]
    pub fn push(&mut self, after_ns: u64, changed: u64) -> Result<(), Error> {
        write_number(&mut self.last_block, after_ns);
        write_number(&mut self.last_block, changed);
        if self.last_block.len() >= BLOCK_BYTES {
            let written = self.full_blocks.write_all(&self.last_block);
            written.map_err(file_error)?;
            self.lengths.push(self.last_block.len());
            self.last_block.clear();
        }
        Ok(())
    }

    /// Calls `visit` with each change, and `report` now and then with the share that is done.
    pub fn for_each<E: From<Error>>(
        &mut self,
        report: &mut dyn FnMut(f64),
        mut visit: impl FnMut(u64, u64) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut visit_block = |mut block: &[u8]| -> Result<(), E> {
            while !block.is_empty() {
                visit(read_number(&mut block), read_number(&mut block))?;
            }
            Ok(())
        };
        self.full_blocks.rewind().map_err(file_error)?;
        let mut block = Vec::new();
        for (done, length) in self.lengths.iter().enumerate() {
            report(done as f64 / self.lengths.len() as f64);
            block.resize(*length, 0);
            let read = self.full_blocks.read_exact(&mut block);
            read.map_err(file_error)?;
            visit_block(&block)?;
        }
        visit_block(&self.last_block)
    }
}

/// Seven bits a byte, lowest first. The top bit says that more follow.
#[inline]
fn write_number(block: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        block.push(number as u8 | 0x80);
        number >>= 7;
    }
    block.push(number as u8);
}

#[inline]
fn read_number(block: &mut &[u8]) -> u64 {
    let (mut number, mut shift) = (0, 0);
    while let [byte, rest @ ..] = *block {
        *block = rest;
        number |= u64::from(byte & 0x7F) << shift;
        if *byte < 0x80 {
            break;
        }
        shift += 7;
    }
    number
}

fn file_error(error: io::Error) -> Error {
    Error::new(format!(
        "a long capture needs a temporary file, which failed: {error}"
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_back_what_it_took_across_blocks_and_more_than_once() {
        let all = Vec::from_iter((0..30_000).map(|it| (it * it, u64::MAX >> (it % 64))));
        let mut changes = Changes::new();
        for &(after_ns, changed) in &all {
            changes.push(after_ns, changed).unwrap();
        }
        assert!(changes.lengths.len() > 2);
        for _ in 0..2 {
            let mut back = Vec::new();
            let take = |after_ns, changed| {
                back.push((after_ns, changed));
                Ok::<(), Error>(())
            };
            changes.for_each(&mut |_| {}, take).unwrap();
            assert!(back == all);
        }
    }
}

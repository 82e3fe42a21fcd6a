//! Writes ZIP archives, for the tests and the benchmark.
//!
//! A library would state no false size, and would pack a block again each time that it repeats,
//! which takes longer than the benchmark.

use std::io::Write;

use flate2::write::DeflateEncoder;
use flate2::{Compression, Crc};

/// The content of one file.
pub struct Packed {
    bytes: Vec<u8>,
    crc: u32,
    /// What the archive says that it unpacks to.
    pub size: u32,
}

impl Packed {
    pub fn new(content: &[u8], compression: Compression) -> Self {
        let mut crc = Crc::new();
        crc.update(content);
        let mut encoder = DeflateEncoder::new(Vec::new(), compression);
        let bytes = encoder.write_all(content).and_then(|()| encoder.finish());
        Self {
            bytes: bytes.expect("writing to memory cannot fail"),
            crc: crc.sum(),
            size: crc.amount(),
        }
    }
}

/// An archive as libzip writes it, with the sizes before each file.
pub fn archive(files: &[(String, &Packed)]) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for (name, packed) in files {
        let numbers = [packed.crc, packed.bytes.len() as u32, packed.size];
        let mut header = vec![20, 0, 0, 0, 8, 0, 0, 0, 0x21, 0];
        header.extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
        header.extend([name.len() as u8, 0, 0, 0]);
        let (offset, name) = ((archive.len() as u32).to_le_bytes(), name.as_bytes());
        directory.extend([b"PK\x01\x02\x14\0", &header[..], &[0; 10], &offset, name].concat());
        archive.extend([b"PK\x03\x04", &header[..], name, &packed.bytes].concat());
    }
    let count = (files.len() as u16).to_le_bytes();
    let [size, offset] = [&directory, &archive].map(|it| (it.len() as u32).to_le_bytes());
    let end = [
        &b"PK\x05\x06\0\0\0\0"[..],
        &count,
        &count,
        &size,
        &offset,
        &[0, 0],
    ]
    .concat();
    [archive, directory, end].concat()
}

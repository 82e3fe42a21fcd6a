//! The files in a ZIP archive, also in one that was cut off.

use std::io::{Read, Seek, SeekFrom};

use flate2::Crc;
use flate2::read::DeflateDecoder;
use rawzip::{CompressionMethod, ZipArchive};

use crate::error::{Error, plain};
use crate::limits;

/// A multiple of every sample size, so that no sample spans two blocks.
const BLOCK_BYTES: u64 = 840 * 128;

/// One file in an archive.
pub struct Entry {
    /// Without its folders.
    pub name: String,
    /// The size that the archive claims for it, unpacked.
    pub size: u64,
    header_offset: u64,
    packed_size: u64,
    method: CompressionMethod,
    crc: u32,
}

pub struct Archive<R> {
    input: R,
    length: u64,
    pub entries: Vec<Entry>,
    /// Whether the directory at its end is missing.
    pub is_cut_off: bool,
}

impl<R: Read + Seek> Archive<R> {
    pub fn open(mut input: R) -> Result<Self, Error> {
        let length = input.seek(SeekFrom::End(0))?;
        let listed = read_directory(&mut input);
        let is_cut_off = listed.is_err();
        let entries = listed.unwrap_or_else(|_| follow_headers(&mut input));
        if entries.len() > limits::ARCHIVE_FILES {
            return Err(Error::new(format!(
                "the archive has more files than the limit of {}",
                limits::ARCHIVE_FILES
            )));
        }
        Ok(Self {
            input,
            length,
            entries,
            is_cut_off,
        })
    }

    /// Hands the content of an entry to `take`, a block at a time, as far as the archive has it.
    pub fn unpack(
        &mut self,
        index: usize,
        mut take: impl FnMut(&[u8]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let entry = &self.entries[index];
        let damaged = || Error::new(format!("`{}` in the archive is damaged", entry.name));
        let (_, start) = read_header(&mut self.input, entry.header_offset).ok_or_else(damaged)?;
        let is_cut = self.is_cut_off && start.saturating_add(entry.packed_size) > self.length;

        self.input.seek(SeekFrom::Start(start))?;
        let packed = self.input.by_ref().take(entry.packed_size);
        let unpacked: Box<dyn Read> = match entry.method {
            CompressionMethod::STORE => Box::new(packed),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(packed)),
            _ => return Err(Error::new("the archive is not packed with deflate")),
        };
        // The limits were checked against the claimed size, so no more than that is unpacked.
        let mut unpacked = unpacked.take(entry.size);
        let (mut crc, mut block) = (Crc::new(), Vec::new());
        loop {
            block.clear();
            let outcome = unpacked.by_ref().take(BLOCK_BYTES).read_to_end(&mut block);
            crc.update(&block);
            take(&block)?;
            if outcome.is_err() || block.is_empty() {
                break;
            }
        }
        if is_cut || (unpacked.limit() == 0 && crc.sum() == entry.crc) {
            Ok(())
        } else {
            Err(damaged())
        }
    }
}

fn read_directory(input: impl Read + Seek) -> Result<Vec<Entry>, rawzip::Error> {
    let mut buffer = vec![0; rawzip::RECOMMENDED_BUFFER_SIZE];
    let archive = ZipArchive::from_seekable(input, &mut buffer)?;
    let mut records = archive.entries(&mut buffer);
    let mut entries = Vec::new();
    while let Some(record) = records.next_entry()? {
        entries.push(Entry {
            name: file_name(record.file_path().as_ref()),
            size: record.uncompressed_size_hint(),
            header_offset: record.local_header_offset(),
            packed_size: record.compressed_size_hint(),
            method: record.compression_method(),
            crc: record.crc32(),
        });
        if entries.len() > limits::ARCHIVE_FILES {
            break;
        }
    }
    Ok(entries)
}

/// Without the directory, the header before each file still tells where the next one is.
fn follow_headers(input: &mut (impl Read + Seek)) -> Vec<Entry> {
    let (mut entries, mut offset) = (Vec::new(), 0);
    while let Some((entry, start)) = read_header(input, offset) {
        offset = start + entry.packed_size;
        entries.push(entry);
        if entries.len() > limits::ARCHIVE_FILES {
            break;
        }
    }
    entries
}

/// The entry whose local header is at `offset`, and where its data starts.
fn read_header(input: &mut (impl Read + Seek), offset: u64) -> Option<(Entry, u64)> {
    let mut header = [0; 30];
    input.seek(SeekFrom::Start(offset)).ok()?;
    input.read_exact(&mut header).ok()?;
    if !header.starts_with(b"PK\x03\x04") {
        return None;
    }
    let short = |at: usize| u16::from_le_bytes([header[at], header[at + 1]]);
    let long = |at: usize| u32::from(short(at)) | u32::from(short(at + 2)) << 16;
    let mut name = vec![0; short(26).into()];
    input.read_exact(&mut name).ok()?;
    let entry = Entry {
        name: file_name(&name),
        size: long(22).into(),
        header_offset: offset,
        packed_size: long(18).into(),
        method: CompressionMethod::new(short(8)),
        crc: long(14),
    };
    let start = input.seek(SeekFrom::Current(short(28).into())).ok()?;
    Some((entry, start))
}

fn file_name(path: &[u8]) -> String {
    plain(path.rsplit(|byte| *byte == b'/').next().unwrap_or(path))
}

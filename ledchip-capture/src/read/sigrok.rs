//! sigrok's session files: a ZIP archive with `metadata`, and the samples in numbered chunks.

use std::collections::BTreeMap;
use std::io::{Read, Seek};

use super::archive::Archive;
use super::repeats::repeats;
use super::{Capture, Content, Format};
use crate::error::{Error, plain};
use crate::waveform::Recorder;
use crate::{SampleRate, limits};

const METADATA_BYTES: u64 = 64 << 10;

struct Metadata {
    /// The name of the file of samples, before the number of its chunk.
    chunk_prefix: String,
    rate: Option<SampleRate>,
    sample_bytes: usize,
    /// The name of each enabled channel, by its bit of a sample.
    channels: BTreeMap<usize, String>,
}

pub fn read(input: impl Read + Seek, rate: Option<SampleRate>) -> Result<Capture, Error> {
    let mut archive = Archive::open(input)?;
    let metadata = read_metadata(&mut archive)?;
    let rate = rate.or(metadata.rate).ok_or_else(Error::no_rate)?;
    let chunks = find_chunks(&archive, &metadata.chunk_prefix)?;

    let mut samples = Samples {
        recorder: Recorder::new(metadata.channels.values().cloned().collect())?,
        bits: metadata.channels.into_keys().collect(),
        sample_bytes: metadata.sample_bytes,
        rate,
        count: 0,
    };
    for chunk in chunks {
        archive.unpack(chunk, |block| samples.take(block))?;
    }
    Ok(Capture {
        format: Format::Sigrok,
        content: Content::Waveform(samples.recorder.finish(Some(rate))?),
        is_cut_off: archive.is_cut_off,
    })
}

fn read_metadata(archive: &mut Archive<impl Read + Seek>) -> Result<Metadata, Error> {
    let find = |name| archive.entries.iter().position(|entry| entry.name == name);
    let index = match find("metadata") {
        Some(index) if archive.entries[index].size <= METADATA_BYTES => Ok(index),
        Some(_) => Err("the archive's `metadata` is larger than the limit of 64 KiB"),
        None if find("meta.json").is_some() => {
            Err("this is Saleae Logic's own format; export the raw data as CSV")
        }
        None if archive.is_cut_off => Err("the archive is cut off before its `metadata`"),
        None => Err("the archive has no `metadata`, so it is not a sigrok session"),
    };
    let mut text = Vec::new();
    archive.unpack(index.map_err(Error::new)?, |block| {
        text.extend(block);
        Ok(())
    })?;

    let text = String::from_utf8_lossy(&text);
    let pairs = text.lines().filter_map(|line| line.split_once('='));
    let pairs: Vec<_> = pairs
        .map(|(key, value)| (key.trim(), value.trim()))
        .collect();
    let value = |name| pairs.iter().find(|pair| pair.0 == name).map(|pair| pair.1);
    let (Some(prefix), Some(size)) = (value("capturefile"), value("unitsize")) else {
        return Err(Error::new(if archive.is_cut_off {
            "the archive is cut off before its samples"
        } else {
            "the session has no logic channels"
        }));
    };
    let Ok(sample_bytes @ 1..=8) = size.parse() else {
        return Err(Error::new(format!(
            "a sample has `{}` bytes, and only 1 to 8 can be read",
            plain(size.as_bytes())
        )));
    };
    let channel = |(key, name): &(&str, &str)| {
        let number: usize = key.strip_prefix("probe")?.parse().ok()?;
        let bit = number
            .checked_sub(1)
            .filter(|bit| *bit < 8 * sample_bytes)?;
        Some((bit, plain(name.as_bytes())))
    };
    Ok(Metadata {
        chunk_prefix: plain(prefix.as_bytes()),
        rate: value("samplerate").and_then(|rate| rate.parse().ok()),
        sample_bytes,
        channels: pairs.iter().filter_map(channel).collect(),
    })
}

/// The indices of the entries with samples, in order of time.
fn find_chunks(archive: &Archive<impl Read + Seek>, prefix: &str) -> Result<Vec<usize>, Error> {
    let mut chunks = BTreeMap::new();
    let mut bytes = 0_u64;
    for (index, entry) in archive.entries.iter().enumerate() {
        let number = match entry.name.strip_prefix(prefix) {
            // The first version of the format has one chunk, with no number.
            Some("") => Some(1),
            Some(rest) => rest.strip_prefix('-').and_then(|it| it.parse().ok()),
            None => None,
        };
        if let Some(number) = number {
            chunks.insert(number, index);
            bytes = bytes.saturating_add(entry.size);
        }
    }
    if bytes > limits::UNPACKED_BYTES {
        return Err(Error::new(format!(
            "the archive unpacks to {:.1} GiB, and the limit is {} GiB; \
             save a part of the capture, or record at a lower rate",
            bytes as f64 / f64::from(1 << 30),
            limits::UNPACKED_BYTES >> 30
        )));
    }
    match (1..=chunks.len()).find(|number| !chunks.contains_key(number)) {
        Some(gap) => Err(Error::new(format!("the archive lacks `{prefix}-{gap}`"))),
        None => Ok(chunks.into_values().collect()),
    }
}

/// Finds the changes in a stream of samples.
struct Samples {
    recorder: Recorder,
    /// For each channel, its bit of a sample.
    bits: Vec<usize>,
    sample_bytes: usize,
    rate: SampleRate,
    /// The samples in earlier blocks.
    count: u64,
}

impl Samples {
    fn take(&mut self, block: &[u8]) -> Result<(), Error> {
        let size = self.sample_bytes;
        let block = &block[..block.len() / size * size];
        let mut start = 0;
        while start < block.len() {
            let sample = &block[start..start + size];
            let level = |bit: &usize| u64::from(sample[bit / 8] >> (bit % 8) & 1);
            let levels = self
                .bits
                .iter()
                .rev()
                .fold(0, |all, bit| all << 1 | level(bit));
            let at = self.rate.time_of(self.count + (start / size) as u64);
            self.recorder
                .push(at.try_into().unwrap_or(i64::MAX), levels)?;
            start += (repeats(&block[start..], size) + 1) * size;
        }
        self.count += (block.len() / size) as u64;
        Ok(())
    }
}

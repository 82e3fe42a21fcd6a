//! Long captures of a display that is refreshed without end, in each format.

use std::fs::File;
use std::io::{BufWriter, Result, Write};
use std::path::Path;

use flate2::Compression;

use crate::archive::{Packed, archive};

/// A capture is this many samples over and over, which is also sigrok's size for a chunk.
pub const BLOCK_SAMPLES: usize = 4_000_000;
const NAMES: [&str; 4] = ["STB", "CLK", "DIO", "unused"];
const NUMERALS: [u8; 10] = [0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F];

/// One block of a capture.
pub struct Traffic {
    megahertz: usize,
    /// A bit for each of [`NAMES`].
    samples: Vec<u8>,
    pub frame_count: usize,
}

impl Traffic {
    /// Eight digits that count, and a key read, with at least `period` samples between refreshes.
    pub fn new(megahertz: usize, samples_per_bit: usize, period: usize) -> Self {
        let (mut samples, mut frame_count) = (Vec::new(), 0);
        for count in 0_usize.. {
            let digit = |place: u32| [NUMERALS[count / 10_usize.pow(7 - place) % 10], 0];
            let write = Vec::from_iter([0xC0].into_iter().chain((0..8).flat_map(digit)));
            let mut refresh = Vec::new();
            for frame in [&[0x40][..], &write, &[0x8F], &[0x42, 0, 0, 0, 0]] {
                refresh.extend(strobed(frame, samples_per_bit / 2));
            }
            refresh.resize(refresh.len().max(period), 0b111);
            if samples.len() + refresh.len() > BLOCK_SAMPLES {
                break;
            }
            samples.extend(refresh);
            frame_count += 4;
        }
        samples.resize(BLOCK_SAMPLES, 0b111);
        Self {
            megahertz,
            samples,
            frame_count,
        }
    }

    /// A bus on which nothing happens.
    pub fn idle() -> Self {
        Self {
            megahertz: 24,
            samples: vec![0b111; BLOCK_SAMPLES],
            frame_count: 0,
        }
    }

    pub fn write_sigrok(&self, path: &Path, blocks: usize) -> Result<()> {
        let mut metadata = format!(
            "[global]\nsigrok version=0.5.2\n\n[device 1]\ncapturefile=logic-1\ntotal probes=4\n\
             samplerate={} MHz\ntotal analog=0\n",
            self.megahertz
        );
        for (name, number) in NAMES.iter().zip(1..) {
            metadata += &format!("probe{number}={name}\n");
        }
        metadata += "unitsize=1\n";
        let [version, metadata, block] = [b"2", metadata.as_bytes(), &self.samples]
            .map(|content| Packed::new(content, Compression::default()));
        let mut files = vec![("version".into(), &version), ("metadata".into(), &metadata)];
        files.extend((1..=blocks).map(|number| (format!("logic-1-{number}"), &block)));
        std::fs::write(path, archive(&files))
    }

    pub fn write_vcd(&self, path: &Path, blocks: usize) -> Result<()> {
        let mut file = BufWriter::new(File::create(path)?);
        writeln!(file, "$timescale 100 ps $end")?;
        for (name, code) in NAMES.iter().zip('a'..) {
            writeln!(file, "$var wire 1 {code} {name} $end")?;
        }
        writeln!(file, "$enddefinitions $end\n#0 1a 1b 1c 0d")?;
        let pairs = self
            .samples
            .windows(2)
            .zip(1..)
            .filter(|(it, _)| it[0] != it[1]);
        let values = |pair: &[u8]| {
            let changed = (0..3)
                .zip('a'..)
                .filter(|(bit, _)| (pair[0] ^ pair[1]) >> bit & 1 == 1);
            String::from_iter(changed.map(|(bit, code)| format!(" {}{code}", pair[1] >> bit & 1)))
        };
        let changes: Vec<(usize, String)> = pairs.map(|(pair, at)| (at, values(pair))).collect();
        for start in (0..blocks).map(|block| block * BLOCK_SAMPLES) {
            for (at, values) in &changes {
                writeln!(file, "#{}{values}", (start + at) * 10_000 / self.megahertz)?;
            }
        }
        file.flush()
    }

    /// A row for every sample, as PulseView exports it.
    pub fn write_csv(&self, path: &Path, blocks: usize) -> Result<()> {
        let row = |it: u8| format!("{},{},{},0\n", it & 1, it >> 1 & 1, it >> 2);
        let runs = self.samples.chunk_by(|a, b| a == b);
        let rows = String::from_iter(runs.map(|run| row(run[0]).repeat(run.len())));
        let mut file = File::create(path)?;
        writeln!(
            file,
            "; Samplerate: {} MHz\nlogic,logic,logic,logic",
            self.megahertz
        )?;
        (0..blocks).try_for_each(|_| file.write_all(rows.as_bytes()))
    }
}

/// One frame, lowest bit first, with a pause after each byte.
fn strobed(frame: &[u8], half_bit: usize) -> Vec<u8> {
    let mut halves = vec![0b111, 0b111, 0b110];
    for byte in frame {
        for dio in (0..8).map(|bit| (byte >> bit & 1) << 2) {
            halves.extend([dio, dio | 0b010]);
        }
        halves.push(halves[halves.len() - 1]);
    }
    halves.push(0b111);
    halves
        .iter()
        .flat_map(|levels| vec![*levels; half_bit])
        .collect()
}

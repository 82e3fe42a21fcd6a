//! The arguments of `ledchip decode`.

use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use ledchip_capture::{BusKind, Capture, Hints, SampleRate};
use ledchip_model::case::upper_camel_case;
use ledchip_model::chip::{BitOrder, Chip};

const EXAMPLES: &str = "\
Examples:
  ledchip decode oven.sr                             the chip, the frames, and a panel file
  ledchip decode oven.sr --shows 12:34 -o oven.yaml  save that file
  ledchip decode oven.sr --panel oven.yaml           what the display read over time
  ledchip decode digital.csv --clk 2 --dio 0         name the channels yourself
  echo '40 | C0 06 5B 4F 66 | 8F' | ledchip decode -

The exit code is 1 if the file cannot be read, or if no chip fits.";
const GUESSES: &str = "In place of a guess";
const PROPOSAL: &str = "The proposed panel file";

/// Tell which chip a capture is of, list its frames, and propose a panel file
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A sigrok .sr, a VCD, a CSV of Saleae Logic or PulseView, or frames in hex; - for standard input
    pub capture: PathBuf,
    /// Read the frames as this chip
    #[arg(long, value_name = "NAME|FILE")]
    pub chip: Option<String>,
    /// Print what this board showed over time
    #[arg(long, value_name = "NAME|FILE", conflicts_with_all = ["shows", "output", "name", "mode"])]
    pub panel: Option<String>,
    /// Leave out the list of frames
    #[arg(long)]
    pub no_frames: bool,
    /// Print JSON
    #[arg(long)]
    pub json: bool,

    /// The clock's channel, by name or by number from 0
    #[arg(long, value_name = "CHANNEL", help_heading = GUESSES)]
    clk: Option<String>,
    /// The data's channel
    #[arg(long, value_name = "CHANNEL", help_heading = GUESSES)]
    dio: Option<String>,
    /// The channel of the strobe, CS or LOAD
    #[arg(long, value_name = "CHANNEL", help_heading = GUESSES)]
    stb: Option<String>,
    /// The kind of bus; I²C is two-wire, and SPI three-wire
    #[arg(long, help_heading = GUESSES)]
    bus: Option<Bus>,
    /// Which end of a byte goes first
    #[arg(long, value_name = "ORDER", help_heading = GUESSES)]
    bit_order: Option<Order>,
    /// How many chips are daisy-chained
    #[arg(long, value_name = "CHIPS", value_parser = clap::value_parser!(u8).range(1..), help_heading = GUESSES)]
    chain: Option<u8>,
    /// The chip's 7-bit I²C address, as in 0x70
    #[arg(long, value_parser = crate::connection::parse_address, help_heading = GUESSES)]
    address: Option<u8>,
    /// The chip's mode, as in 7x10, where the capture does not set it
    #[arg(long, help_heading = GUESSES)]
    mode: Option<String>,
    /// The sample rate, as in 24MHz
    #[arg(long, value_name = "RATE", help_heading = GUESSES)]
    pub sample_rate: Option<SampleRate>,

    /// What the display showed at the end of the capture; it settles the order of the digits
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, help_heading = PROPOSAL)]
    pub shows: Option<String>,
    /// Save it in this file
    #[arg(short, long, value_name = "FILE", help_heading = PROPOSAL)]
    pub output: Option<PathBuf>,
    /// Replace that file if it exists
    #[arg(long, requires = "output", help_heading = PROPOSAL)]
    pub force: bool,
    /// The name of its type [default: from the file's name]
    #[arg(long, help_heading = PROPOSAL)]
    name: Option<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Bus {
    #[value(alias = "i2c")]
    TwoWire,
    #[value(alias = "spi")]
    ThreeWire,
    Uart,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Order {
    #[value(alias = "lsb")]
    LsbFirst,
    #[value(alias = "msb")]
    MsbFirst,
}

impl Args {
    pub(super) fn hints(&self, capture: &Capture) -> Result<Hints> {
        let find = |name: &Option<String>| name.as_ref().map(|it| channel(capture, it)).transpose();
        let (stb, clk, dio) = (find(&self.stb)?, find(&self.clk)?, find(&self.dio)?);
        if (stb.is_some() && (stb == clk || stb == dio)) || (clk.is_some() && clk == dio) {
            bail!("--clk, --dio and --stb must name different channels");
        }
        Ok(Hints {
            stb,
            clk,
            dio,
            bus: self.bus.map(|bus| match bus {
                Bus::TwoWire => BusKind::TwoWire,
                Bus::ThreeWire => BusKind::ThreeWire,
                Bus::Uart => BusKind::Uart,
            }),
            bit_order: self.bit_order.map(|order| match order {
                Order::LsbFirst => BitOrder::LsbFirst,
                Order::MsbFirst => BitOrder::MsbFirst,
            }),
            chain: self.chain,
            address: self.address,
        })
    }

    /// Whether a chip can be in the mode that `--mode` names.
    pub(super) fn allows(&self, chip: &Chip) -> bool {
        self.mode.is_none() || self.mode_of(chip).is_some()
    }

    /// The index of the mode that `--mode` names.
    pub(super) fn mode_of(&self, chip: &Chip) -> Option<usize> {
        let name = self.mode.as_ref()?;
        chip.modes.iter().position(|mode| mode.name() == *name)
    }

    /// Names for the proposed panel's type, the best first. A file's name may be one that is taken.
    pub(super) fn panel_names(&self) -> Vec<String> {
        if let Some(name) = &self.name {
            return vec![name.clone()];
        }
        let stem = self
            .output
            .as_ref()
            .and_then(|path| path.file_stem()?.to_str());
        let words = stem.map(|it| it.replace(|c: char| !c.is_ascii_alphanumeric(), "_"));
        let of_file = words.as_deref().map(upper_camel_case);
        of_file.into_iter().chain(["MyBoard".into()]).collect()
    }
}

/// A name comes before a number, since channels may be named `1` and `2`.
fn channel(capture: &Capture, name: &str) -> Result<usize> {
    let Some(waveform) = capture.waveform() else {
        bail!("frames in hex have no channels; leave out --clk, --dio and --stb");
    };
    let names: Vec<&str> = waveform
        .channels
        .iter()
        .map(|it| it.name.as_str())
        .collect();
    let named = |name: &str| names.iter().position(|it| it.eq_ignore_ascii_case(name));
    // Channels that were left out of the file must not shift the numbers that its names have.
    let numbered = || {
        let number: usize = name.parse().ok()?;
        let is_numbered = names
            .iter()
            .all(|it| it.ends_with(|c: char| c.is_ascii_digit()));
        let by_place = (!is_numbered && number < names.len()).then_some(number);
        let has_number = |it: &&str| it.trim_start_matches(|c: char| !c.is_ascii_digit()) == name;
        names.iter().position(has_number).or(by_place)
    };
    let known = || {
        anyhow!(
            "there is no channel `{name}`; the capture has {}",
            names.join(", ")
        )
    };
    named(name).or_else(numbered).ok_or_else(known)
}

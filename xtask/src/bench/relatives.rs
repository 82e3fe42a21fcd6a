//! A changing number on a MAX7219 and on an HT16K33, beside the crate for each.

use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use ht16k33_async::HT16K33;
use ledchip::bus::{AddressedI2c, Spi};
use ledchip::panel::HasDigits;
use ledchip::panels::{
    Adafruit7Segment, Max7219EightDigit, adafruit7_segment, max7219_eight_digit,
};
use ledchip::sim::{PanelSim, block_on};
use max7219::MAX7219;
use tm1637_embedded_hal::formatters::i16_to_4digits;

use super::figure::Figure;
use super::flash::Firmwares;

const SPI_HZ: u32 = 1_000_000;
const I2C_HZ: u32 = 100_000;
const I2C_ADDRESS: u8 = 0x70;

pub fn measure() -> Result<Vec<Figure>> {
    let firmwares = Firmwares::new("called-delay")?;
    let mut figures = Vec::new();
    for (chip, peer, binary, [ours, theirs]) in [
        ("MAX7219", "max7219", "max7219", max7219_bytes()?),
        ("HT16K33", "ht16k33-async", "ht16k33", ht16k33_bytes()?),
    ] {
        let what = |part, by| format!("{chip}, {part}: {by}");
        let flash = firmwares.ours(&what("flash", "ledchip"), &format!("{binary}_ours"))?;
        let their_flash = firmwares.theirs(&what("flash", peer), &format!("{binary}_theirs"))?;
        figures.extend([flash.at_most_percent(150, &their_flash), their_flash]);
        for (job, ours, theirs) in [
            ("sent to count to 100", ours.counting, theirs.counting),
            (
                "sent when every digit changes",
                ours.every_digit,
                theirs.every_digit,
            ),
        ] {
            let theirs = Figure::bytes(&what(job, peer), theirs).for_comparison();
            let ours = Figure::bytes(&what(job, "ledchip"), ours);
            figures.extend([ours.at_most_percent(100, &theirs), theirs]);
        }
    }
    Ok(figures)
}

/// Bytes on the wire, after start-up.
struct Sent {
    counting: u64,
    every_digit: u64,
}

/// Counts what `show` sends. A number counts only if the board then reads as it.
fn count_bytes<B: HasDigits>(
    board: &PanelSim<B>,
    address_bytes: usize,
    full_width: i32,
    mut show: impl FnMut(i32) -> Result<()>,
) -> Result<Sent> {
    let mut bytes_for = |number: i32| {
        board.clear_logs();
        show(number)?;
        let text = board.text();
        ensure!(
            text.trim() == number.to_string(),
            "{number} reads `{text}`, after {}",
            board.frames()
        );
        let frames = board.frames();
        let bytes = frames.iter().map(|frame| address_bytes + frame.sent.len());
        Ok(bytes.sum::<usize>() as u64)
    };
    bytes_for(1)?;
    let counting = (2..=100).map(&mut bytes_for).sum::<Result<u64>>()?;
    let every_digit = bytes_for(full_width)?;
    Ok(Sent {
        counting,
        every_digit,
    })
}

fn max7219_bytes() -> Result<[Sent; 2]> {
    const FULL_WIDTH: i32 = 23_456_789;
    let board = PanelSim::<max7219_eight_digit::Board>::new();
    let mut panel = Max7219EightDigit::new(Spi::new(board.spi_device(SPI_HZ), board.delay()));
    let ours = count_bytes(&board, 0, FULL_WIDTH, |number| {
        panel.set_int(number);
        Ok(panel.flush()?)
    })?;

    let board = PanelSim::<max7219_eight_digit::Board>::new();
    // This crate leaves the gap between two frames to the time that pin calls take.
    board.untyped().set_call_cost(Duration::from_nanos(50));
    let failed = |error| anyhow!("max7219 failed: {error:?}");
    let mut peer = MAX7219::from_spi(1, board.spi_device(SPI_HZ)).map_err(failed)?;
    peer.power_on().map_err(failed)?;
    let theirs = count_bytes(&board, 0, FULL_WIDTH, |number| {
        peer.write_integer(0, number).map_err(failed)
    })?;
    Ok([ours, theirs])
}

fn ht16k33_bytes() -> Result<[Sent; 2]> {
    const FULL_WIDTH: i32 = 2_345;
    let board = PanelSim::<adafruit7_segment::Board>::new();
    let bus = AddressedI2c::new(board.i2c(I2C_HZ), I2C_ADDRESS, board.delay());
    let mut panel = Adafruit7Segment::new(bus);
    let ours = count_bytes(&board, 1, FULL_WIDTH, |number| {
        panel.set_int(number);
        Ok(panel.flush()?)
    })?;

    let board = PanelSim::<adafruit7_segment::Board>::new();
    let mut peer = HT16K33::new(board.i2c(I2C_HZ), I2C_ADDRESS);
    board.advance(Duration::from_millis(1));
    block_on(peer.setup())?;
    block_on(peer.write_whole_display(&[0; 16]))?;
    let theirs = count_bytes(&board, 1, FULL_WIDTH, |number| {
        let [a, b, c, d] = i16_to_4digits(number.try_into()?);
        Ok(block_on(
            peer.write_whole_display(&[a, 0, b, 0, 0, 0, c, 0, d]),
        )?)
    })?;
    Ok([ours, theirs])
}

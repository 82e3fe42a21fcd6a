//! `Spi` with chains, and with frames that are not whole bytes.

use std::convert::Infallible;

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use ledchip::bus::protocol::ThreeWireBitsChip;
use ledchip::bus::{Spi, ThreeWire};
use ledchip::chips::{ht1621, ht1632c, pt6311};
use ledchip::sim::block_on;
use ledchip::{Address, Chip, Driver, Mode};

use super::*;

// Twenty MAX7219 in a chain.
ledchip::chip!("tests/hals/zz7219.yaml");

/// Keeps the bytes of each transaction.
#[derive(Default)]
struct Recorder(Vec<Vec<u8>>);

impl ErrorType for Recorder {
    type Error = Infallible;
}

impl SpiDevice for Recorder {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        let writes = operations.iter().filter_map(|operation| match operation {
            Operation::Write(bytes) => Some(*bytes),
            _ => None,
        });
        self.0.push(writes.flatten().copied().collect());
        Ok(())
    }
}

#[test]
fn bits_are_packed_as_the_datasheet_has_them() {
    let delay = Sim::<ht1632c::Chip>::new().delay();
    let mut chip = ht1632c::Ht1632c::new(Spi::new(Recorder::default(), delay), ht1632c::Mode32x8);
    chip.flush().unwrap();
    let mut picture = *chip.ram();
    picture[..4].copy_from_slice(&[0x06, 0x5B, 0x4F, 0x66]);
    chip.set_ram(picture);
    chip.flush().unwrap();
    let (Recorder(frames), _) = chip.release().release();
    // Oscillator on: 100 00000001 x.
    assert!(frames.contains(&vec![0x80, 0x20]));
    // 101 0000000 and seven nibbles, D0 first; then 101 0000111 and the eighth.
    let last_two = [vec![0xA0, 0x18, 0x36, 0xBC, 0x99], vec![0xA1, 0xD8]];
    assert_eq!(frames[frames.len() - 2..], last_two);
}

/// Runs of changed bytes at each address, between bytes that padding of either level would spoil.
fn padding_writes_nothing<C: Chip<Protocol = ThreeWireBitsChip>, M: Mode<C>>(mode: M) {
    let sim = Sim::<C>::new();
    let bus = Spi::new(sim.spi_device(140_000), sim.delay());
    let mut chip = Driver::<C, _, M>::new(bus, mode);
    let addresses: Vec<_> = Address::<C>::all().collect();
    for address in &addresses {
        chip.set_byte(*address, 0xA5);
    }
    chip.flush().unwrap();
    let mut random = fastrand::Rng::with_seed(1);
    for length in [1, 2, 16] {
        for run in addresses.windows(length) {
            for address in run {
                chip.set_byte(*address, random.u8(..) & 0x66 | 0x18);
            }
            if random.bool() {
                chip.flush().unwrap();
            } else {
                block_on(chip.flush_async()).unwrap();
            }
            assert_shows(&sim, chip.ram().as_ref());
        }
    }
}

#[test]
fn padding_never_writes_a_nibble() {
    padding_writes_nothing::<ht1621::Chip, _>(ht1621::Mode32x4);
    padding_writes_nothing::<ht1632c::Chip, _>(ht1632c::Mode24x16);
}

#[test]
fn a_long_chain_gets_the_frames_that_pins_send() {
    let sims = [(); 3].map(|()| Sim::<zz7219::Chip>::new());
    let [pins, blocking, asynchronous] = &sims;
    let picture = std::array::from_fn(|index| index as u8);
    let on_spi = |sim: &Sim<_>| {
        let bus = Spi::new(sim.spi_device(10_000_000), sim.delay());
        let mut chain = zz7219::Zz7219::new(bus, zz7219::Mode8x8);
        chain.set_ram(picture);
        chain
    };
    on_spi(blocking).flush().unwrap();
    block_on(on_spi(asynchronous).flush_async()).unwrap();
    let bus = ThreeWire::write_only(pins.stb(), pins.clk(), pins.data_out(), pins.delay());
    let mut chain = zz7219::Zz7219::new(bus, zz7219::Mode8x8);
    chain.set_ram(picture);
    chain.flush().unwrap();
    for sim in &sims {
        assert_shows(sim, &picture);
        assert_eq!(sim.frames().to_string(), pins.frames().to_string());
    }
    assert_eq!(blocking.frames()[0].sent.len(), 2 * 20);
}

#[test]
fn ram_that_is_longer_than_a_frame_arrives_in_parts() {
    let sim = Sim::<pt6311::Chip>::new();
    let bus = Spi::new(sim.spi_device(1_000_000), sim.delay());
    let mut chip = pt6311::Pt6311::new(bus, pt6311::Mode12x16);
    let picture = std::array::from_fn(|index| index as u8 % 15 + 1);
    chip.set_ram(picture);
    chip.flush().unwrap();
    assert_shows(&sim, &picture);
}

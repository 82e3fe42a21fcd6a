//! `Spi`, on devices that carry out some operations and not others.

use std::future::poll_fn;
use std::task::Poll;

use embedded_hal::spi::{ErrorKind, ErrorType, Operation, SpiDevice};
use embedded_hal_async::spi::SpiDevice as AsyncSpiDevice;
use ledchip::Error;
use ledchip::bus::Spi;
use ledchip::chips::max7219::{self, Max7219};
use ledchip::chips::tm1638::Tm1638;
use ledchip::sim::{self, Rule, block_on};

use super::*;

/// What a HAL does to the operations before they run. It may refuse them.
type Quirk = fn(&mut [Operation<'_, u8>]) -> Result<(), ErrorKind>;

/// esp-idf-hal 0.47's `SpiDeviceDriver` with a hardware CS refuses a pause at either end.
fn esp_idf(operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
    let has_words = !operations.iter().all(is_pause);
    let mut ends = [operations.first(), operations.last()]
        .into_iter()
        .flatten();
    if has_words && ends.any(is_pause) {
        return Err(ErrorKind::Other);
    }
    Ok(())
}

/// embassy-embedded-hal 0.6's shared `SpiDevice`, without the feature `time`, refuses any pause.
fn embassy_shared(operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
    if operations.iter().any(is_pause) {
        return Err(ErrorKind::Other);
    }
    Ok(())
}

/// rppal 0.22 sends zeros for a transfer in place, and rounds a pause down to microseconds.
fn rppal(operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
    for operation in operations {
        match operation {
            Operation::TransferInPlace(words) => words.fill(0),
            Operation::DelayNs(ns) => *ns -= *ns % 1_000,
            _ => {}
        }
    }
    Ok(())
}

fn is_pause(operation: &Operation<'_, u8>) -> bool {
    matches!(operation, Operation::DelayNs(_))
}

struct Device(sim::SpiDevice, Quirk);

impl ErrorType for Device {
    type Error = ErrorKind;
}

impl SpiDevice for Device {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        block_on(AsyncSpiDevice::transaction(self, operations))
    }
}

impl AsyncSpiDevice for Device {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), ErrorKind> {
        self.1(operations)?;
        AsyncSpiDevice::transaction(&mut self.0, operations)
            .await
            .unwrap();
        Ok(())
    }
}

/// A picture and a key get through, blocking and async.
#[track_caller]
fn assert_works(sim: &Tm1638Sim, bus: Spi<Device, sim::Delay>) {
    let mut chip = Tm1638::new(bus);
    chip.set_ram(PICTURE);
    chip.flush().unwrap();
    sim.press(KEY);
    let held = Ok([KEY].into_iter().collect());
    assert_eq!(chip.read_keys(), held);
    assert_eq!(block_on(chip.read_keys_async()), held);
    assert_shows(sim, &PICTURE);
}

#[test]
fn a_device_that_cannot_pause_gets_an_error_that_names_the_cure() {
    for quirk in [esp_idf, embassy_shared] {
        let sim = Tm1638Sim::new();
        let mut chip = Tm1638::new(Spi::new(
            Device(sim.spi_device(1_000_000), quirk),
            sim.delay(),
        ));
        let error = chip.flush().unwrap_err();
        assert_eq!(error, Error::SpiCannotPause);
        assert!(error.to_string().contains("`Spi::slow`"));
        assert_eq!(block_on(chip.flush_async()), Err(error));
        assert_eq!(chip.read_keys(), Err(error));

        let sim = Tm1638Sim::new();
        assert_works(
            &sim,
            Spi::slow(Device(sim.spi_device(250_000), quirk), sim.delay()),
        );
    }
}

#[test]
fn a_device_that_fails_whatever_it_gets_keeps_its_own_error() {
    let sim = Tm1638Sim::new();
    let device = Device(sim.spi_device(1_000_000), |_| Err(ErrorKind::ModeFault));
    let mut chip = Tm1638::new(Spi::new(device, sim.delay()));
    let error = Err(Error::Bus(ErrorKind::ModeFault));
    assert_eq!(chip.flush(), error);
    assert_eq!(block_on(chip.flush_async()), error);
}

#[test]
fn a_chip_that_needs_no_pause_is_given_none() {
    let sim = Sim::<max7219::Chip>::new();
    let device = Device(sim.spi_device(10_000_000), embassy_shared);
    let mut chip = Max7219::new(Spi::new(device, sim.delay()), max7219::Mode8x8);
    chip.set_ram([0x5B; 8]);
    chip.flush().unwrap();
    assert_shows(&sim, &[0x5B; 8]);
    assert_eq!(sim.untyped().zero_delays(), 0);
}

#[test]
fn keys_are_read_on_a_device_that_cannot_transfer_in_place() {
    let sim = Tm1638Sim::new();
    assert_works(
        &sim,
        Spi::new(Device(sim.spi_device(1_000_000), rppal), sim.delay()),
    );
}

/// The STM32 HALs choose the power of two that is nearest, and not the one that is safe.
fn stm32_clock(bus_hz: u32, asked_hz: u32) -> u32 {
    let mut dividers = (1..=8).map(|power| 1 << power);
    let nearest = dividers.find(|divider| bus_hz / asked_hz < divider * 3 / 2);
    bus_hz / nearest.unwrap_or(256)
}

#[test]
fn an_stm32_keeps_a_chips_limit_if_asked_for_two_thirds_of_it() {
    let broken_rule = |bus_hz, asked_hz| {
        let sim = Tm1638Sim::new();
        let device = sim.spi_device(stm32_clock(bus_hz, asked_hz));
        Tm1638::new(Spi::new(device, sim.delay())).flush().unwrap();
        sim.violations().first().map(|violation| violation.rule)
    };
    assert_eq!(stm32_clock(84_000_000, 1_000_000), 1_312_500);
    assert!(broken_rule(84_000_000, 1_000_000).is_some_and(Rule::is_timing));
    for megahertz in (2..=170).step_by(3) {
        assert_eq!(
            broken_rule(megahertz * 1_000_000, 666_000),
            None,
            "{megahertz} MHz"
        );
    }
}

/// Two TM1638 on one bus, with the second started up. Their devices leave STB low when dropped.
fn two_chips() -> (
    Tm1638Sim,
    Tm1638Sim,
    Tm1638<Spi<sim::SpiDevice, sim::Delay>>,
) {
    let a = Tm1638Sim::new();
    let b = a.add_chip();
    let mut chip_b = Tm1638::new(Spi::new(b.spi_device(1_000_000), b.delay()));
    chip_b.flush().unwrap();
    chip_b.set_ram(PICTURE);
    (a, b, chip_b)
}

#[test]
fn a_dropped_key_read_does_not_garble_another_chip() {
    for polls in 1.. {
        let (a, b, mut chip_b) = two_chips();
        let mut chip_a = Tm1638::new(Spi::new(a.spi_device(1_000_000), a.delay()));
        chip_a.flush().unwrap();
        let was_done = poll_and_drop(chip_a.read_keys_async(), polls);
        chip_b.flush().unwrap();
        assert_shows(&b, &PICTURE);
        assert_eq!(a.ram(), [0; 16], "{polls} polls");
        if was_done {
            assert!(polls > 5);
            break;
        }
    }
}

/// A device that must wait before it starts, as for a lock, and so cannot act inside a `drop`.
struct WaitingDevice(sim::SpiDevice);

impl ErrorType for WaitingDevice {
    type Error = sim::Error;
}

impl AsyncSpiDevice for WaitingDevice {
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), sim::Error> {
        let mut waits = 0..20;
        poll_fn(|_| waits.next().map_or(Poll::Ready(()), |_| Poll::Pending)).await;
        AsyncSpiDevice::transaction(&mut self.0, operations).await
    }
}

#[test]
fn where_a_drop_cannot_raise_stb_a_refresh_of_each_chip_mends_both() {
    let mut was_garbled = false;
    for polls in 1.. {
        let (a, b, mut chip_b) = two_chips();
        let mut chip_a = Tm1638::new(Spi::new(WaitingDevice(a.spi_device(1_000_000)), a.delay()));
        block_on(chip_a.flush_async()).unwrap();
        let was_done = poll_and_drop(chip_a.read_keys_async(), polls);
        chip_b.flush().unwrap();
        was_garbled |= b.ram() != PICTURE;
        block_on(chip_a.refresh_async()).unwrap();
        chip_b.refresh().unwrap();
        assert_eq!(
            (a.ram(), b.ram()),
            (vec![0; 16], PICTURE.into()),
            "{polls} polls"
        );
        assert!(b.is_on());
        if was_done {
            break;
        }
    }
    assert!(was_garbled);
}

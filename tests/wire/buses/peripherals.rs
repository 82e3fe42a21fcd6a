//! SPI, I²C and UART peripherals send what the pins do, blocking and async.

use embedded_hal_bus::spi::{ExclusiveDevice, NoDelay};
use ledchip::bus::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus, Spi};
use ledchip::sim::{self, Delay, OutputPin, Rule, Sim, SpiBus, block_on};
use ledchip::{Error, HasKeys};

use super::rig::*;

type Exclusive<D> = Spi<ExclusiveDevice<SpiBus, OutputPin, D>, Delay>;

pub fn exclusive_spi<C>(sim: &Sim<C>) -> Exclusive<Delay> {
    let device = ExclusiveDevice::new(sim.spi_bus(1_000_000), sim.stb(), sim.delay());
    Spi::new(device.unwrap(), sim.delay())
}

fn no_delay_spi<C, const HZ: u32>(sim: &Sim<C>) -> Exclusive<NoDelay> {
    let device = ExclusiveDevice::new_no_delay(sim.spi_bus(HZ), sim.stb());
    Spi::slow(device.unwrap(), sim.delay())
}

/// The frames of a start-up and of an update, which must be the same blocking and async.
fn frames<C: Subject, B: Bus + AsyncBus + Carries<C::Protocol>>(bus: Connect<C, B>) -> String {
    let (mut blocking, mut asynchronous) = (Rig::new(bus), Rig::new(bus));
    for turn in 0..2 {
        blocking.paint(turn);
        blocking.assert_flush();
        asynchronous.paint(turn);
        block_on(asynchronous.driver.flush_async()).unwrap();
        asynchronous.assert_no_violation();
        asynchronous.assert_picture();
    }
    let frames = blocking.sim.frames().to_string();
    assert_eq!(asynchronous.sim.frames().to_string(), frames);
    frames
}

#[test]
fn spi_sends_what_pins_do() {
    let expected = frames::<Sm1628c, _>(three_wire);
    assert_eq!(frames::<Sm1628c, _>(spi), expected);
    assert_eq!(frames::<Sm1628c, _>(exclusive_spi), expected);
    assert_eq!(frames::<Sm1628c, _>(no_delay_spi::<_, 250_000>), expected);
    assert_eq!(frames::<Pt6964, _>(spi), frames::<Pt6964, _>(three_wire));
}

#[test]
fn i2c_sends_what_pins_do() {
    assert_eq!(frames::<Tm1650, _>(i2c), frames::<Tm1650, _>(two_wire));
    assert_eq!(frames::<Fd655, _>(i2c), frames::<Fd655, _>(two_wire));
    assert_eq!(frames::<Fd6551, _>(i2c), frames::<Fd6551, _>(two_wire));
}

#[test]
fn a_uart_sends_the_datasheets_frames() {
    let expected = "08 55 FF 81 00 7E AA | 18 8F | 08 FF 81 00 7E AA 01 | 18 4F";
    assert_eq!(frames::<Tm1652, _>(uart), expected);
}

fn reads_every_key<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + AsyncReadBus + Carries<C::Protocol>,
{
    let mut rig = Rig::new(bus).started();
    for key in C::KEYS {
        rig.assert_key(*key);
        rig.sim.press(*key);
        let keys = block_on(rig.driver.read_keys_async()).unwrap();
        assert_eq!(keys, [*key].into_iter().collect());
        rig.sim.release(*key);
    }
    assert!(rig.driver.read_keys().unwrap().is_empty());
    rig.paint(1);
    rig.assert_flush();
}

for_each!(reads_every_key {
    on_spi: Sm1628c on spi,
    on_exclusive_device: Tm1638 on exclusive_spi,
    on_a_device_with_no_delay: Tm1638 on no_delay_spi::<_, 250_000>,
    on_i2c: Tm1650 on i2c,
    on_i2c_with_no_ack_after_keys: Aip650e on i2c,
});

#[test]
fn a_device_with_no_delay_does_need_its_slow_clock() {
    let mut rig = Rig::<Tm1638, _>::new(no_delay_spi::<_, 260_000>).started();
    rig.driver.read_keys().unwrap();
    assert_eq!(rig.sim.violations()[0].rule, Rule::ReadWait);
}

#[test]
fn a_short_on_i2c_is_the_controllers_error() {
    let mut rig = Rig::<Tm1650, _>::new(i2c);
    rig.sim.short_dio();
    assert_eq!(rig.driver.flush(), Err(Error::Bus(sim::Error::BusStuck)));
}

//! Each fault that the protocol can reveal has its own error, and the next flush mends all.

use std::time::Duration;

use ledchip::bus::{Bus, Carries, PinError, ReadBus, Spi};
use ledchip::sim::{self, Sim};
use ledchip::{Error, HasKeys};

use super::rig::*;

/// Far above what the faults take, and far below a hang.
const BOUND: Duration = Duration::from_millis(100);

fn a_missing_chip_gives_no_ack<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    for picofarads in [10, 200] {
        let mut rig = Rig::on(Sim::builder().capacitance_pf(picofarads), bus);
        rig.sim.unplug();
        assert!(matches!(rig.driver.flush(), Err(Error::NoAck)));
        assert!(rig.sim.now() < BOUND);
        rig.sim.brown_out();
        rig.assert_flush();
    }
}

for_each!(a_missing_chip_gives_no_ack {
    gs1651: Gs1651 on two_wire,
    tm1637: Tm1637 on two_wire,
    tm1650: Tm1650 on two_wire,
    fd655: Fd655 on two_wire,
    on_i2c: Tm1650 on i2c,
});

#[test]
fn a_key_read_finds_a_missing_chip() {
    fn error<C, B>(bus: Connect<C, B>) -> Error<B::Error>
    where
        C: Subject + HasKeys,
        B: ReadBus + Carries<C::Protocol>,
    {
        let mut rig = Rig::new(bus);
        rig.sim.unplug();
        rig.driver.read_keys().unwrap_err()
    }
    assert_eq!(error::<Sm1628c, _>(three_wire), Error::ImpossibleKeys);
    assert_eq!(error::<Gn1628, _>(three_wire), Error::ImpossibleKeys);
    assert_eq!(error::<Tm1638, _>(spi), Error::ImpossibleKeys);
    assert_eq!(error::<Ch455, _>(two_wire), Error::ImpossibleKeys);
    assert_eq!(error::<Tm1637, _>(two_wire), Error::NoAck);
    assert_eq!(error::<Tm1650, _>(i2c), Error::NoAck);
}

#[test]
fn all_ones_are_keys_on_a_chip_that_uses_every_bit() {
    use ledchip::chips::tm1629;
    let sim = Sim::<tm1629::Chip>::new();
    for key in tm1629::Chip::KEYS {
        sim.press(*key);
    }
    let keys = tm1629::Tm1629::new(three_wire(&sim)).read_keys().unwrap();
    assert_eq!(sim.frames().to_string(), "42 → FF FF FF FF");
    assert_eq!(keys.len(), 32);
}

#[test]
fn key_bytes_that_the_chip_cannot_send_are_an_error() {
    let mut rig = Rig::<Gn1628, _>::new(three_wire).started();
    rig.sim.override_key_reply(Some(&[0, 0, 0x40, 0, 0]));
    assert_eq!(rig.driver.read_keys(), Err(Error::ImpossibleKeys));

    let mut rig = Rig::<Gs1651, _>::new(two_wire).started();
    rig.sim.override_key_reply(Some(&[0xF0]));
    assert_eq!(rig.driver.read_keys(), Err(Error::ImpossibleKeys));
}

fn a_short_at_any_call_is_an_error<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    let mut rig = Rig::new(bus);
    rig.sim.short_dio();
    assert!(matches!(rig.driver.flush(), Err(Error::DioStuckLow)));
    assert!(rig.sim.now() < BOUND);

    // The last call is the look at DIO, and a short takes a nanosecond to show.
    let calls = Rig::new(bus).started().sim.calls() - 1;
    for call in (0..calls).rev().step_by(7) {
        let mut rig = Rig::new(bus).named(format!("short at call {call}"));
        rig.sim.short_dio_at_call(call);
        let result = rig.driver.flush();
        assert!(
            matches!(result, Err(Error::DioStuckLow)),
            "{call}: {result:?}"
        );
        assert!(rig.sim.now() < BOUND);
        rig.sim.mend_dio();
        rig.driver.flush().unwrap();
        rig.assert_picture();
    }
}

for_each!(a_short_at_any_call_is_an_error {
    sm1628c: Sm1628c on three_wire,
    gs1651: Gs1651 on two_wire,
    tm1640: Tm1640 on two_wire,
    tm1650: Tm1650 on two_wire,
});

#[test]
fn a_short_is_not_read_as_no_keys() {
    let mut rig = Rig::<Sm1628c, _>::new(three_wire).started();
    rig.sim.short_dio();
    assert_eq!(rig.driver.read_keys(), Err(Error::DioStuckLow));

    let mut rig = Rig::<Tm1650, _>::new(two_wire).started();
    rig.sim.short_dio();
    assert_eq!(rig.driver.read_keys(), Err(Error::DioStuckLow));
}

/// A frame that is cut may say anything, but neither it nor the recovery may be too fast.
#[track_caller]
pub fn assert_recovers<C: Subject, B: Bus>(rig: &mut Rig<C, B>) {
    rig.driver.flush().expect(&rig.case);
    rig.assert_picture();
    let mut violations = rig.sim.take_violations();
    violations.retain(|violation| violation.rule.is_timing());
    assert_eq!(violations, [], "{}", rig.case);
    rig.paint(2);
    rig.assert_flush();
}

/// After an error a device raises STB at once, so only its half period keeps that from the clock.
fn unhurried_spi<C>(sim: &Sim<C>) -> Spi<sim::SpiDevice, sim::Delay> {
    Spi::new(sim.spi_device(500_000), sim.delay())
}

fn every_call_of_a_flush_may_fail<C: Subject, B: Bus + Carries<C::Protocol>>(bus: Connect<C, B>) {
    for is_first in [true, false] {
        for call in 0.. {
            let mut rig = Rig::new(bus).named(format!("call {call}, first: {is_first}"));
            if !is_first {
                rig = rig.started();
                rig.paint(1);
            }
            let before = rig.sim.calls();
            rig.sim.fail_call(call);
            let result = rig.driver.flush();
            if rig.sim.calls() <= before + call {
                assert!(call > 5);
                break;
            }
            assert!(matches!(result, Err(Error::Bus(_))), "{call}: {result:?}");
            assert_recovers(&mut rig);
        }
    }
}

for_each!(every_call_of_a_flush_may_fail {
    sm1628c: Sm1628c on three_wire,
    gs1651: Gs1651 on two_wire,
    tm1637: Tm1637 on two_wire,
    tm1640: Tm1640 on two_wire,
    tm1650: Tm1650 on two_wire,
    ch455: Ch455 on two_wire,
    fd6551: Fd6551 on two_wire,
    on_spi: Sm1628c on unhurried_spi,
    on_i2c: Tm1650 on i2c,
    on_uart: Tm1652 on uart,
});

fn every_call_of_a_key_read_may_fail<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + Carries<C::Protocol>,
{
    // Codes with many zeros, and with few: the chip may be left holding DIO.
    for key in [C::KEYS[0], C::KEYS[C::KEYS.len() - 1]] {
        for call in 0.. {
            let mut rig = Rig::new(bus).named(format!("call {call}")).started();
            let before = rig.sim.calls();
            rig.sim.press(key);
            rig.sim.fail_call(call);
            let result = rig.driver.read_keys();
            if rig.sim.calls() <= before + call {
                assert!(call > 1);
                break;
            }
            assert!(matches!(result, Err(Error::Bus(_))), "{call}: {result:?}");
            rig.paint(1);
            assert_recovers(&mut rig);
            rig.assert_key(key);
        }
    }
}

for_each!(every_call_of_a_key_read_may_fail {
    sm1628c: Sm1628c on three_wire,
    gs1651: Gs1651 on two_wire,
    tm1637: Tm1637 on two_wire,
    tm1650: Tm1650 on two_wire,
    aip650e: Aip650e on two_wire,
    ch455: Ch455 on two_wire,
    on_spi: Tm1638 on unhurried_spi,
    on_i2c: Tm1650 on i2c,
});

#[test]
fn an_error_names_its_pin_and_keeps_the_pins_own() {
    let error_at = |call| {
        let mut rig = Rig::<Gn1616, _>::new(three_wire).started();
        rig.paint(1);
        rig.sim.fail_call(call);
        rig.driver.flush().unwrap_err()
    };
    let cause = sim::Error::Injected;
    let pins = [
        PinError::Stb(cause),
        PinError::Clk(cause),
        PinError::Dio(cause),
    ];
    assert_eq!([0, 1, 2].map(error_at), pins.map(Error::Bus));
}

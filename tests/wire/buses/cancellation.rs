//! An async call may be dropped at any await, and the next flush leaves the right picture.

use std::time::Duration;

use ledchip::HasKeys;
use ledchip::bus::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus};
use ledchip::sim::{Builder, Sim, block_on};

use super::faults::assert_recovers;
use super::peripherals::exclusive_spi;
use super::rig::*;

/// Lines on which the bit-banged buses yield after each bit, and not only after each byte.
fn slow_lines<C: Subject>() -> Builder<C> {
    Sim::builder().capacitance_pf(1_000)
}

fn drop_flushes<C, B>(board: fn() -> Builder<C>, bus: Connect<C, B>) -> usize
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    for polls in 1.. {
        let mut finished = true;
        for is_first in [true, false] {
            let mut rig = Rig::on(board(), bus).named(format!("{polls} polls, first: {is_first}"));
            if !is_first {
                rig = rig.started();
                rig.paint(1);
            }
            finished &= poll_and_drop(rig.driver.flush_async(), polls).is_some();
            block_on(rig.driver.flush_async()).expect(&rig.case);
            rig.assert_picture();
            assert_recovers(&mut rig);
        }
        if finished {
            return polls;
        }
    }
    unreachable!()
}

fn a_flush_may_be_dropped<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    let polls = drop_flushes(Sim::builder, bus);
    assert!(polls > 5, "the flush hardly yields");
}

for_each!(a_flush_may_be_dropped {
    sm1628c: Sm1628c on three_wire,
    pt6964: Pt6964 on three_wire,
    gs1651: Gs1651 on two_wire,
    tm1637: Tm1637 on two_wire,
    tm1640: Tm1640 on two_wire,
    tm1650: Tm1650 on two_wire,
    on_spi: Sm1628c on spi,
    on_exclusive_device: Tm1638 on exclusive_spi,
    on_i2c: Tm1650 on i2c,
    on_uart: Tm1652 on uart,
});

fn a_flush_may_be_dropped_inside_a_byte<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    let polls = drop_flushes(slow_lines, bus);
    assert!(polls > 40, "the flush does not yield between bits");
}

for_each!(a_flush_may_be_dropped_inside_a_byte {
    gn1616: Gn1616 on three_wire,
    gs1651: Gs1651 on two_wire,
    ch455: Ch455 on two_wire,
});

fn drop_key_reads<C, B>(board: fn() -> Builder<C>, bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + AsyncReadBus + Carries<C::Protocol>,
{
    let key = C::KEYS[C::KEYS.len() - 1];
    for polls in 1.. {
        let mut rig = Rig::on(board(), bus)
            .named(format!("{polls} polls"))
            .started();
        rig.sim.press(key);
        if let Some(keys) = poll_and_drop(rig.driver.read_keys_async(), polls) {
            assert_eq!(keys.unwrap(), [key].into_iter().collect());
            assert!(polls > 2);
            break;
        }
        rig.paint(1);
        assert_recovers(&mut rig);
        rig.assert_key(key);
    }
}

#[test]
fn a_key_read_may_be_dropped() {
    drop_key_reads::<Tm1638, _>(Sim::builder, spi);
    drop_key_reads::<Tm1638, _>(Sim::builder, exclusive_spi);
    drop_key_reads::<Tm1650, _>(Sim::builder, i2c);
    drop_key_reads::<Tm1638, _>(Sim::builder, three_wire);
    drop_key_reads::<Tm1637, _>(Sim::builder, two_wire);
}

#[test]
fn a_key_read_may_be_dropped_inside_a_byte() {
    drop_key_reads::<Tm1638, _>(slow_lines, three_wire);
    drop_key_reads::<Gs1651, _>(slow_lines, two_wire);
    drop_key_reads::<Tm1637, _>(slow_lines, two_wire);
    drop_key_reads::<Aip650e, _>(slow_lines, two_wire);
}

#[test]
fn a_coarse_timer_does_not_slow_async_bit_banging() {
    let board = || Sim::builder().timer_tick(Duration::from_micros(30));
    let mut asynchronous = Rig::<Tm1637, _>::on(board(), two_wire);
    block_on(asynchronous.driver.flush_async()).unwrap();
    let mut blocking = Rig::<Tm1637, _>::on(board(), two_wire);
    blocking.assert_flush();
    assert_eq!(asynchronous.sim.edges(), blocking.sim.edges());
}

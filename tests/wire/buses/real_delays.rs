//! What the delays of real HALs do to a bit-banged bus.

use std::time::Duration;

use ledchip::bus::{AsyncBus, AsyncReadBus, Bus, Carries, ReadBus};
use ledchip::sim::{Builder, Sim};
use ledchip::{Error, HasKeys};
use ledchip_sim::Ticks;

use super::rig::*;

fn no_wait_is_of_zero<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: ReadBus + Carries<C::Protocol>,
{
    for (picofarads, call_ns) in [(10, 0), (10, 50), (1_000, 0)] {
        let board = board_with(picofarads, 0.5).call_cost(Duration::from_nanos(call_ns));
        let mut rig = Rig::on(board, bus).started();
        rig.assert_key(C::KEYS[0]);
        assert_eq!(rig.sim.untyped().zero_delays(), 0);
    }
}

for_each!(no_wait_is_of_zero {
    ch455: Ch455 on two_wire,
    tm1650: Tm1650 on two_wire,
    tm1638: Tm1638 on three_wire,
});

/// A board whose delay is Embassy's at 32,768 Hz.
fn ticking<C: Subject, B: Carries<C::Protocol>>(
    board: Builder<C>,
    bus: Connect<C, B>,
) -> Rig<C, B> {
    let rig = Rig::on(board.call_cost(Duration::from_nanos(50)), bus);
    rig.sim.untyped().set_blocking_ticks(Ticks::Counter(TICK));
    rig.sim.untyped().set_async_ticks(Ticks::Counter(TICK));
    rig
}

#[test]
fn a_slow_tick_is_waited_for_about_twice_a_clock() {
    for picofarads in [10, 100] {
        let time = four_digits(ticking(board_with(picofarads, 0.5), two_wire));
        assert!(time < TICK * 56 * 5 / 2, "{picofarads} pF: {time:?}");
    }
}

const LONGEST_POLL: Duration = Duration::from_millis(5);

fn a_short_is_soon_found_with_a_slow_tick<C, B>(bus: Connect<C, B>)
where
    C: Subject,
    B: Bus + AsyncBus + Carries<C::Protocol>,
{
    let mut rig = ticking(Sim::builder(), bus).started();
    rig.sim.short_dio();
    // The first flush meets the short in a frame, and the second as it recovers.
    for turn in 1..3 {
        rig.paint(turn);
        let start = rig.sim.now();
        assert!(matches!(rig.driver.flush(), Err(Error::DioStuckLow)));
        assert!(rig.sim.now() - start < Duration::from_millis(30));
    }
    let (result, longest) = rig.sim.untyped().longest_poll(rig.driver.flush_async());
    assert!(matches!(result, Err(Error::DioStuckLow)));
    assert!(longest < LONGEST_POLL, "{longest:?}");
}

for_each!(a_short_is_soon_found_with_a_slow_tick {
    tm1638: Tm1638 on three_wire,
    tm1637: Tm1637 on two_wire,
});

fn no_poll_blocks_long_with_a_slow_tick<C, B>(bus: Connect<C, B>)
where
    C: Subject + HasKeys,
    B: AsyncReadBus + Carries<C::Protocol>,
{
    for picofarads in [10, 100, 1_000, 4_700, 10_000] {
        for threshold in [0.3, 0.5, 0.7] {
            let mut rig = ticking(board_with(picofarads, threshold), bus);
            let (driver, sim) = (&mut rig.driver, rig.sim.untyped());
            // The frame that is dropped has to be recovered from.
            poll_and_drop(driver.flush_async(), 4);
            let (result, longest) = sim.longest_poll(async {
                driver.flush_async().await?;
                driver.read_keys_async().await?;
                driver.refresh_async().await
            });
            result.unwrap();
            rig.assert_picture();
            let case = format!("{picofarads} pF, {threshold} VDD");
            assert!(longest < LONGEST_POLL, "{case}: {longest:?}");
        }
    }
}

for_each!(no_poll_blocks_long_with_a_slow_tick {
    tm1638: Tm1638 on three_wire,
    tm1637: Tm1637 on two_wire,
    tm1650: Tm1650 on two_wire,
});

//! Several chips on the same lines.

use std::cell::Cell;
use std::pin::{Pin, pin};
use std::task::{Context, Waker};
use std::time::Duration;

use ledchip::bus::{AsyncReadBus, SharedClk, SharedClkDio};
use ledchip::sim::{Sim, block_on};
use ledchip::{Error, HasKeys};

use super::faults::assert_recovers;
use super::rig::*;

/// Binds two rigs, whose chips share CLK and DIO.
macro_rules! share_clk_and_dio {
    ($a:ident, $b:ident, $picofarads:expr) => {
        let first = Sim::<Sm1628c>::builder()
            .capacitance_pf($picofarads)
            .build();
        let second = first.add_chip::<Tm1638>();
        let lines = SharedClkDio::new(first.clk(), first.dio(), first.delay());
        let mut $a = Rig::with_bus(lines.chip(first.stb()), first);
        let mut $b = Rig::with_bus(lines.chip(second.stb()), second);
    };
}

/// Binds two rigs, whose chips share CLK.
macro_rules! share_clk {
    ($a:ident, $b:ident, $picofarads:expr) => {
        let first = Sim::<Gs1651>::builder().capacitance_pf($picofarads).build();
        let second = first.add_chip::<Tm1637>();
        let lines = SharedClk::new(first.clk(), first.delay());
        let mut $a = Rig::with_bus(lines.chip(first.dio()), first);
        let mut $b = Rig::with_bus(lines.chip(second.dio()), second);
    };
}

#[test]
fn two_chips_share_clk_and_dio_and_both_read_keys() {
    for picofarads in [10, 200, 10_000] {
        share_clk_and_dio!(a, b, picofarads);
        b.paint(1);
        a.assert_flush();
        b.assert_flush();
        b.sim.press(Tm1638::KEYS[0]);
        a.assert_key(Sm1628c::KEYS[5]);
        b.sim.release(Tm1638::KEYS[0]);
        b.assert_key(Tm1638::KEYS[7]);
        a.assert_flush();
    }
}

#[test]
fn four_two_wire_displays_share_clk() {
    for picofarads in [10, 10_000] {
        let first = Sim::<Tm1637>::builder().capacitance_pf(picofarads).build();
        let lines = SharedClk::new(first.clk(), first.delay());
        let sims = [first.add_chip(), first.add_chip(), first.add_chip(), first];
        let mut rigs = sims.map(|sim| Rig::with_bus(lines.chip(sim.dio()), sim));
        for (turn, rig) in (0..).zip(&mut rigs) {
            rig.paint(turn);
            rig.assert_flush();
        }
        for (key, rig) in Tm1637::KEYS.iter().zip(&mut rigs) {
            rig.assert_key(*key);
            rig.assert_picture();
        }
    }
}

/// Polls two futures in turn, as an executor does two tasks.
fn join<A: Future, B: Future>(a: A, b: B) -> (A::Output, B::Output) {
    let (mut a, mut b) = (pin!(a), pin!(b));
    let (mut from_a, mut from_b) = (None, None);
    for _ in 0..10_000 {
        from_a = from_a.or_else(|| poll_and_drop(a.as_mut(), 1));
        from_b = from_b.or_else(|| poll_and_drop(b.as_mut(), 1));
    }
    from_a.zip(from_b).expect("a task never finished")
}

async fn keep_reading<C: Subject + HasKeys>(
    rig: &mut Rig<C, impl AsyncReadBus>,
    count: &Cell<u32>,
) {
    loop {
        rig.driver.read_keys_async().await.unwrap();
        count.set(count.get() + 1);
    }
}

macro_rules! shared_line_tests {
    ($module:ident, $share:ident) => {
        mod $module {
            use super::*;

            #[test]
            fn two_async_tasks_take_turns() {
                for picofarads in [10, 1_000] {
                    $share!(a, b, picofarads);
                    b.paint(1);
                    let (first, second) = join(a.driver.flush_async(), b.driver.flush_async());
                    assert_eq!((first, second), (Ok(()), Ok(())));
                    a.paint(2);
                    let (first, keys) = join(a.driver.flush_async(), b.driver.read_keys_async());
                    assert_eq!((first, keys.map(|keys| keys.len())), (Ok(()), Ok(0)));
                    a.assert_picture();
                    b.assert_picture();
                    a.assert_no_violation();
                    b.assert_no_violation();
                }
            }

            /// Some executors poll their tasks in the opposite order each time.
            #[test]
            fn a_busy_task_does_not_starve_its_neighbour() {
                for (call_ns, reverses) in [(0, false), (0, true), (50, false), (50, true)] {
                    $share!(a, b, 10);
                    a.sim.untyped().set_call_cost(Duration::from_nanos(call_ns));
                    let reads = [Cell::new(0u32), Cell::new(0)];
                    let first = pin!(keep_reading(&mut a, &reads[0]));
                    let second = pin!(keep_reading(&mut b, &reads[1]));
                    let mut tasks: [Pin<&mut dyn Future<Output = ()>>; 2] = [first, second];
                    for _ in 0..1_000 {
                        for task in &mut tasks {
                            poll_and_drop(task, 1);
                        }
                        if reverses {
                            tasks.reverse();
                        }
                    }
                    let [first, second] = [reads[0].get(), reads[1].get()];
                    assert!(first.min(second) > 0, "{reads:?}");
                    // A read takes one frame on some chips, and two on others.
                    assert!(first.min(second) >= first.max(second) / 2, "{reads:?}");
                }
            }

            #[test]
            fn a_task_that_stops_waiting_holds_nobody_up() {
                $share!(a, b, 10);
                {
                    let mut flush = pin!(a.driver.flush_async());
                    assert_eq!(poll_and_drop(flush.as_mut(), 2), None);
                    assert_eq!(poll_and_drop(b.driver.flush_async(), 50), None);
                    assert_eq!(poll_and_drop(flush, 1_000), Some(Ok(())));
                }
                a.assert_picture();
            }

            #[test]
            fn a_blocking_call_inside_an_async_frame_is_busy() {
                $share!(a, b, 10);
                {
                    let mut flush = pin!(a.driver.flush_async());
                    let poll = flush.as_mut().poll(&mut Context::from_waker(Waker::noop()));
                    assert!(poll.is_pending());
                    assert_eq!(b.driver.flush(), Err(Error::Busy));
                    block_on(flush).unwrap();
                }
                a.assert_picture();
                b.assert_flush();
            }

            #[test]
            fn a_dropped_flush_does_not_harm_the_neighbour() {
                for picofarads in [10, 1_000] {
                    for polls in (1..).step_by(if picofarads == 10 { 1 } else { 5 }) {
                        $share!(a, b, picofarads);
                        b.assert_flush();
                        if poll_and_drop(a.driver.flush_async(), polls).is_some() {
                            break;
                        }
                        b.paint(1);
                        b.assert_flush();
                        assert_recovers(&mut a);
                        b.assert_picture();
                    }
                }
            }

            #[test]
            fn a_failed_call_does_not_harm_the_neighbour() {
                for call in 0.. {
                    $share!(a, b, 10);
                    (a.case, b.case) = (format!("call {call}"), format!("call {call}"));
                    a.assert_flush();
                    b.assert_flush();
                    a.sim.fail_call(call);
                    if a.driver.read_keys().is_ok() {
                        break;
                    }
                    b.paint(1);
                    b.assert_flush();
                    a.driver.flush().unwrap();
                    a.assert_picture();
                    b.assert_picture();
                }
            }
        }
    };
}

shared_line_tests!(on_shared_clk_and_dio, share_clk_and_dio);
shared_line_tests!(on_shared_clk, share_clk);

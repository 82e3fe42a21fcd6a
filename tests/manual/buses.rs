use ledchip::bus::TwoWire;
use ledchip::chips::ht16k33;
use ledchip::chips::tm1637::{self, Tm1637};
use ledchip::chips::tm1638::{self, Tm1638};
use ledchip::sim::{Drive, PanelSim, Sim, block_on};
use ledchip_test_macros::example;

use crate::Outcome;

#[track_caller]
fn assert_started<C>(sim: &Sim<C>) {
    assert_eq!(sim.violations(), []);
    assert!(sim.is_on());
}

#[test]
fn three_plain_pins_need_no_setting() -> Outcome {
    let board = Sim::<tm1638::Chip>::builder().pull_up_ohms(50_000);
    let sim = board.capacitance_pf(10_000).build();
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
    example!("buses", "three_wire");
    assert_started(&sim);
    Ok(())
}

#[test]
fn a_push_pull_clock_drives_10_nf() -> Outcome {
    let board = Sim::<tm1637::Chip>::builder().clk_drive(Drive::PushPull);
    let sim = board.capacitance_pf(10_000).build();
    let (clk, dio, delay) = (sim.clk(), sim.dio(), sim.delay());
    example!("buses", "push_pull");
    assert_started(&sim);
    Ok(())
}

#[test]
fn the_rise_time_suits_10_nf() -> Outcome {
    let board = Sim::<tm1637::Chip>::builder().clk_drive(Drive::OpenDrain);
    let sim = board.capacitance_pf(10_000).build();
    let (clk, dio, delay) = (sim.clk(), sim.dio(), sim.delay());
    example!("buses", "fixed");
    Tm1637::new(bus).flush()?;
    assert_started(&sim);
    Ok(())
}

#[test]
fn a_chain_takes_three_outputs() -> Outcome {
    let sim = PanelSim::<ledchip::panels::fc16_strip::Board>::new();
    let (cs, clk, din, delay) = (sim.stb(), sim.clk(), sim.data_out(), sim.delay());
    example!("buses", "chain");
    assert_started(&sim);
    assert_eq!(sim.ram(), [0; 4 * 8]);
    Ok(())
}

#[test]
fn two_pins_reach_an_address() -> Outcome {
    let sim = Sim::<ht16k33::Chip>::new();
    let (scl, sda, delay) = (sim.clk(), sim.dio(), sim.delay());
    example!("buses", "address");
    assert_started(&sim);
    Ok(())
}

#[test]
fn two_chips_share_their_lines() -> Outcome {
    let a = Sim::<tm1638::Chip>::new();
    let b = a.add_chip::<tm1638::Chip>();
    let (stb_a, stb_b, clk, dio, delay) = (a.stb(), b.stb(), a.clk(), a.dio(), a.delay());
    example!("buses", "shared");
    front.flush()?;
    assert!(!b.is_on());
    back.flush()?;
    assert_started(&a);
    assert_started(&b);
    Ok(())
}

#[test]
fn two_delays_make_an_async_bus() -> Outcome {
    let sim = Sim::<tm1637::Chip>::new();
    let (clk, dio, cycle_delay, timer) = (sim.clk(), sim.dio(), sim.delay(), sim.delay());
    block_on(async {
        example!("buses", "asynchronous");
        assert_started(&sim);
        Ok(())
    })
}

//! A user's program, which `cargo xtask outside` builds outside the checkout. It drives its own
//! chips and boards in the simulator, and prints what crosses the wires.

use ledchip::bus::{ThreeWire, TwoWire};
use ledchip::chips::tm1637;
use ledchip::sim::Sim;

ledchip::chip!("boards/zz1628.yaml");
ledchip::chip!("boards/zz1629.yaml");
ledchip::panel!("boards/kettle.yaml");
ledchip::panel!("boards/timer.yaml");

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    clone_of_a_built_in_chip()?;
    clone_of_a_file()?;
    board_on_our_chip()?;
    board_on_a_built_in_chip()
}

/// Lights every segment of the first grid.
fn clone_of_a_built_in_chip() -> Outcome {
    use zz1628::{Brightness, Grid, Mode7x10, Segment, Zz1628};

    let sim = Sim::<zz1628::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = Zz1628::new(bus, Mode7x10);
    for segment in (1..=16).filter_map(|number| Segment::try_from(number).ok()) {
        chip.set_led(Grid::new::<1>(), segment, true);
    }
    chip.set_brightness(Brightness::MAX);
    chip.flush()?;
    println!("ZZ1628: {}", sim.take_frames());
    assert!(sim.violations().is_empty());
    Ok(())
}

fn clone_of_a_file() -> Outcome {
    use zz1629::{Key, Mode7x10, Zz1629};

    let sim = Sim::<zz1629::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut chip = Zz1629::new(bus, Mode7x10);
    chip.flush()?;
    sim.take_frames();
    sim.press(Key::Ks3K2);
    let keys: Vec<Key> = chip.read_keys()?.iter().collect();
    println!("ZZ1629: {} is {keys:?}", sim.take_frames());
    assert!(sim.violations().is_empty());
    Ok(())
}

fn board_on_our_chip() -> Outcome {
    let sim = Sim::<kettle::chip::Chip>::new();
    let bus = ThreeWire::new(sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut board = kettle::Kettle::new(bus);
    board.set_int(17);
    board.flush()?;
    sim.press(kettle::Key::Boil.into());
    let keys: Vec<kettle::Key> = board.read_keys()?.iter().collect();
    println!("Kettle: {:02X?} and {keys:?}", &sim.ram()[..4]);
    Ok(())
}

fn board_on_a_built_in_chip() -> Outcome {
    let sim = Sim::<tm1637::Chip>::new();
    let mut board = timer::Timer::new(TwoWire::new(sim.clk(), sim.dio(), sim.delay()));
    board.set_text("17");
    board.flush()?;
    println!("Timer: {:02X?}", &sim.ram()[..2]);
    Ok(())
}

use ledchip::sim::PanelSim;
use ledchip_model::{Library, SourceFile};
use ledchip_test_macros::example;

use crate::{Outcome, root};

ledchip::panel!("examples/finder/cooker_timer.yaml");

#[test]
fn the_finder_lights_each_led_alone() -> Outcome {
    let sim = PanelSim::<cooker_timer::Board>::new();
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
    let mut timer = sim.delay();

    example!("new-panel", "finder");
    let lit_count = |ram: &[u8]| ram.iter().map(|byte| byte.count_ones()).sum::<u32>();
    let mut shown = Vec::from_iter(sim.history().into_iter().map(|shown| shown.lit_ram));
    shown.retain(|ram| lit_count(ram) == 1);
    shown.dedup();
    assert_eq!(shown.len(), 7 * 10);
    Ok(())
}

#[test]
fn the_file_gives_a_driver() -> Outcome {
    let sim = PanelSim::<cooker_timer::Board>::new();
    let (stb, clk, dio, delay) = (sim.stb(), sim.clk(), sim.dio(), sim.delay());
    sim.press(Key::Plus);

    example!("new-panel", "use_it");
    assert_eq!(sim.text(), "1:30");
    assert!(sim.icon(Icon::Heat) && wants_more);
    Ok(())
}

#[test]
fn every_wiring_loads_with_no_warning() -> Outcome {
    let library = Library::from_checkout(root())?;
    let page = include_str!("../../docs/new-panel.md");
    let blocks = Vec::from_iter(page.split("```yaml\n").skip(1));
    assert!(blocks.len() > 6);
    for block in blocks {
        let (yaml, _) = block.split_once("```").unwrap();
        let head = if yaml.starts_with("name:") {
            ""
        } else {
            "name: Demo\nchip: tm1628\nmode: 7x10\n"
        };
        let panel = library.load_panel(SourceFile::new("guide.yaml", format!("{head}{yaml}")))?;
        assert!(panel.warnings.is_empty(), "{}", panel.warnings);
    }
    Ok(())
}

//! Input that no bus would give.

use ledchip_sim::Rule;
use ledchip_sim::decode::{Decoder, Event, Levels};

use crate::wave::{Wave, msb_first};
use crate::{CHIPS, chip};

#[test]
fn random_levels_at_random_times_never_panic() {
    let mut seed = 1_u64;
    let mut random = move || {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        seed >> 33
    };
    for chip in CHIPS.iter() {
        let mut decoder = Decoder::new(chip.clone());
        let (mut now, mut levels, mut frames) = (0_u64, Levels::IDLE, 0);
        for step in 0..6000 {
            match random() % 64 {
                0 => levels.stb ^= true,
                1..=24 if levels.clk && random() % 32 != 0 => levels.clk = false,
                1..=24 => levels.dio ^= true,
                _ => levels.clk ^= true,
            }
            now += (random() % 2_000) << (random() % 13);
            let at = match step {
                5900.. => u64::MAX,
                _ if step % 97 == 0 => now / 2,
                _ => now,
            };
            decoder.sample(at, levels);
            while let Some(event) = decoder.next_event() {
                if let Event::Frame(frame) = event {
                    decoder.meaning(&frame);
                    decoder.state().lit_ram(Some(0));
                    frames += 1;
                }
            }
        }
        decoder.finish(0);
        assert!(frames > 0, "{}", chip.name);
    }
}

#[test]
fn an_endless_frame_is_not_kept_whole() {
    let mut wave = Wave::new();
    // The address, then "oscillator on" again and again.
    let bytes = [vec![0xE6], vec![0x81; 20_000]].concat();
    let report = wave
        .start()
        .acked(&bytes, msb_first)
        .stop()
        .read_as(chip("TM1680"));
    assert!(report.frames[0].frame.sent.len() <= 16 * 1024);
    assert!(report.frames[0].actions.len() <= 16 * 1024);
    assert_eq!(report.rules(), [Rule::ExtraByte]);
}

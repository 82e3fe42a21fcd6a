//! The driver that is loaded at run time does on the pins just what the generated one does.

use fastrand::Rng;

use crate::subject::{Io, Subject, dynamic_driver};

const STEPS: usize = 24;

pub fn run_time_driver_sends_the_same(subject: &Subject) {
    let model = &subject.model;
    for (index, mode) in model.modes.iter().enumerate() {
        let rng = &mut Rng::with_seed(index as u64);
        let sims = [subject.power_up(), subject.power_up()];
        let mut generated = subject.driver(&sims[0], index);
        let mut loaded = dynamic_driver(model, &sims[1], mode);
        for step in 0..STEPS {
            match step % 6 {
                1 if loaded.level_count() > 0 => {
                    let level = rng.u8(..loaded.level_count());
                    generated.set_level(level);
                    loaded.set_level(level).unwrap();
                }
                2 => {
                    generated.set_on(!loaded.is_on());
                    loaded.set_on(!loaded.is_on());
                }
                3 if model.keys.is_some() => {
                    let (key, _) = rng.choice(model.keys.as_ref().unwrap().slots()).unwrap();
                    sims.iter().for_each(|sim| sim.set_key(key, true));
                    assert_eq!(
                        generated.read_keys(Io::Blocking),
                        Ok(loaded.read_keys().unwrap())
                    );
                    sims.iter().for_each(|sim| sim.set_key(key, false));
                }
                4 => {
                    generated.refresh(Io::Blocking).unwrap();
                    loaded.refresh().unwrap();
                }
                _ => {
                    for _ in 0..3 {
                        let (address, byte) = (rng.u8(..model.ram.bytes), rng.u8(..));
                        generated.set_byte(address, byte);
                        loaded.set_bytes(address.into(), &[byte]).unwrap();
                    }
                }
            }
            generated.flush(Io::Blocking).unwrap();
            loaded.flush().unwrap();
        }
        let [expected, found] = sims.each_ref().map(|sim| sim.frames().to_string());
        assert_eq!(found, expected, "{}", mode.name());
        assert!(sims[0].frames().len() > STEPS);
        assert!(sims[0].edges() == sims[1].edges(), "the timing differs");
    }
}

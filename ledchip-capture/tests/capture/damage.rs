//! No file makes the decoder panic.

use fastrand::Rng;
use ledchip_capture::Hints;

use crate::formats::example;
use crate::session::{Session, chip};

const ROUNDS: u64 = 250;
const AWKWARD: [&str; 12] = [
    "18446744073709551615",
    "-",
    "1e300",
    "nan",
    "\n",
    "\r",
    "\"",
    "$end",
    "×510",
    "→",
    "(101)",
    "\0",
];

fn damage(file: &mut Vec<u8>, random: &mut Rng) {
    // Headers and an archive's directory are a small part of a file, and decide the most.
    let at = match random.u8(..3) {
        0 => random.usize(..file.len().min(300)),
        1 => file.len() - 1 - random.usize(..file.len().min(300)),
        _ => random.usize(..file.len()),
    };
    let end = file.len().min(at + random.usize(1..40));
    match random.u8(..6) {
        0 => file.truncate(at + 1),
        1 => file[at] ^= 1 << random.u8(..8),
        2 => file[at] = *random.choice(b"0189,#\xFF").unwrap(),
        3 => drop(file.drain(at + 1..end)),
        4 => drop(file.splice(at..at, file[at..end].to_vec())),
        _ => drop(file.splice(at..at, random.choice(AWKWARD).unwrap().bytes())),
    }
}

#[test]
fn damaged_files_are_decoded_or_refused() {
    let trace = example();
    let files = [
        trace.sigrok_session(),
        trace.vcd().into(),
        trace.logic_2_csv().into(),
        trace
            .sigrok_csv("1 MHz", 1000, Some(("microseconds", 1)))
            .into(),
        "40 | C0 3F×4 | 42 → 00 01\n(101) 00 06\n[0.5] S E0a 40a P\nS E1a 00a P\n01 02 03 04\n"
            .into(),
    ];
    let chips = ["TM1638", "TM1650", "TM1652", "MAX7219", "HT1621", "HT16K33"].map(chip);
    for (kind, whole) in files.iter().enumerate() {
        let mut decoded = 0;
        for seed in 0..ROUNDS {
            let (mut file, mut random) = (whole.clone(), Rng::with_seed(seed));
            (0..random.u8(1..4)).for_each(|_| damage(&mut file, &mut random));
            let chips = vec![chips[0].clone(), random.choice(&chips).unwrap().clone()];
            let outcome = std::panic::catch_unwind(|| {
                let session = Session::with(file, chips, &Hints::default());
                // A proposal takes far longer than the rest.
                if let (Ok(session), 0) = (&session, seed % 50) {
                    let _ = session.propose(None);
                }
                session.is_ok()
            });
            decoded += u64::from(outcome.unwrap_or_else(|_| panic!("file {kind}, seed {seed}")));
        }
        // Otherwise the damage would be too slight, or too great, to test anything.
        assert!(
            (10..ROUNDS - 10).contains(&decoded),
            "file {kind}: {decoded} decoded"
        );
    }
}

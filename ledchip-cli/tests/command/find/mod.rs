//! `find` on simulated boards.

mod person;

use ledchip::dynamic::Board;
use ledchip_model::panel::{Led, Panel, to_yaml};

use crate::folder::{Folder, assert_has, built_in};
use person::{Person, sights};

fn built_in_panel(name: &str) -> Panel {
    Panel::clone(Board::built_in(name).unwrap().model())
}

fn panel_in(folder: &Folder, file: &str) -> Panel {
    Panel::clone(Board::open(folder.path(file)).unwrap().model())
}

#[track_caller]
fn assert_found(folder: &Folder, truth: &Panel) {
    folder.run("check found.yaml").ends(0, "");
    let (found, name) = (panel_in(folder, "found.yaml"), &truth.name);
    assert_eq!(sights(&found), sights(truth), "{name}");
    assert_eq!(
        (found.shape, found.mode),
        (truth.shape, truth.mode),
        "{name}"
    );
    assert_eq!(found.chip.chain, truth.chip.chain, "{name}");
    assert_eq!(found.keys, truth.keys, "{name}");
    assert_eq!(found.mixed_colors.len(), truth.mixed_colors.len(), "{name}");
    assert!(!folder.path("found.yaml.answers").exists());
}

/// Finds a built-in board, and tells how many questions that took.
fn find(name: &str) -> u64 {
    let (folder, truth) = (Folder::new(), built_in_panel(name));
    let questions = Person::new(&folder, name, &truth).finish();
    assert_found(&folder, &truth);
    println!("{name}: {questions} questions");
    questions
}

#[test]
fn every_built_in_board_is_found() {
    for name in built_in("panels") {
        find(&name);
    }
}

#[test]
fn a_regular_board_takes_about_half_as_many_questions_as_it_has_leds() {
    for name in ["Tm1637Decimal", "Tm1637Clock", "Tm1650FourDigit"] {
        assert!(find(name) <= 18, "{name}");
    }
}

/// A swap inside a digit leaves its picture as it was guessed, so only the last questions show it.
#[test]
fn a_board_that_breaks_its_pattern_is_found_as_it_is() {
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        let bits_of = |address| (0..8).map(move |bit| Led { address, bit });
        let mut leds = Vec::from_iter((0..4).flat_map(bits_of));
        let digit = 8 * random.usize(..4);
        match seed % 3 {
            0 => random.shuffle(&mut leds),
            1 => random.shuffle(&mut leds[digit..digit + 8]),
            _ => leds.swap(digit + random.usize(2..5), digit + random.usize(5..7)),
        }
        let mut truth = built_in_panel("Tm1637Decimal");
        let mut leds = leds.into_iter();
        for digit in &mut truth.digits {
            digit.segments.fill_with(|| leds.next());
            digit.dot = leds.next();
        }
        let folder = Folder::new();
        folder.write("odd.yaml", &to_yaml(&truth));
        Person::new(&folder, "odd.yaml", &truth).finish();
        assert_found(&folder, &truth);
    }
}

#[test]
fn undo_takes_answers_back() {
    let (folder, truth) = (Folder::new(), built_in_panel("Tm1637Clock"));
    let mut person = Person::new(&folder, "Tm1637Clock", &truth);
    person.say("undo");
    assert_eq!(
        person.question["refused"],
        "there is no answer to take back"
    );
    person.listen();
    person.answer();
    let second = person.question.clone();
    for words in ["icon Slip", "none", "undo", "undo"] {
        person.say(words);
    }
    assert_eq!(person.question, second);
    person.finish();
    assert_found(&folder, &truth);
}

/// The file that these answers give for a board of which nothing else is lit.
fn found_after(answers: &[&str]) -> (Panel, Vec<String>) {
    let (folder, board) = (Folder::new(), built_in_panel("Tm1637Decimal"));
    let nothing = Panel::blank("Dark", board.chip, board.mode);
    let mut person = Person::new(&folder, "Tm1637Decimal", &nothing);
    let mut refusals = Vec::new();
    for words in answers {
        person.say(words);
        if let Some(reason) = person.question["refused"].as_str() {
            refusals.push(reason.to_owned());
            person.listen();
        }
    }
    person.finish();
    (panel_in(&folder, "found.yaml"), refusals)
}

fn icon_names(panel: &Panel) -> Vec<&str> {
    panel.icons.iter().map(|icon| &*icon.name).collect()
}

#[test]
fn a_name_is_the_same_after_an_undo() {
    let (found, _) = found_after(&["led 1 warm white", "none", "undo", "led 2 warm white"]);
    let rows = found
        .leds
        .iter()
        .map(|it| (it.color.as_deref(), it.leds.len()));
    assert_eq!(Vec::from_iter(rows), [(Some("WarmWhite"), 2)]);
    let (found, _) = found_after(&["icon a m", "none", "undo", "icon a m"]);
    assert_eq!(icon_names(&found), ["Am"]);
}

#[test]
fn a_name_that_differs_from_another_only_in_case_is_refused_at_once() {
    let (found, refusals) = found_after(&["icon wi fi", "icon wifi"]);
    assert_eq!(icon_names(&found), ["WiFi"]);
    assert_has(&refusals.concat(), "WiFi");
}

#[test]
fn leds_whose_colours_are_not_those_of_the_pixels_become_icons() {
    let (found, _) = found_after(&["led 1 blue", "pixel 1 1 red"]);
    assert_eq!(icon_names(&found), ["Address0Bit0"]);
    assert_eq!(found.matrix[0].color.as_deref(), Some("Red"));
}

#[test]
fn a_run_that_is_killed_after_each_answer_loses_nothing() {
    let (folder, truth) = (Folder::new(), built_in_panel("X96Max"));
    let mut last = None;
    while !folder.path("found.yaml").exists() {
        let mut person = Person::new(&folder, "X96Max", &truth);
        assert!(last.is_none_or(|last| person.question == last));
        person.answer();
        last = Some(person.question.clone());
    }
    assert_eq!(last.unwrap()["questions"], find("X96Max"));
    assert_found(&folder, &truth);
}

const CLOCK: &str = "find --sim --panel Tm1637Clock";

#[test]
fn a_person_can_stop_and_go_on() {
    let folder = Folder::new();
    let first = folder.run_with_input(CLOCK, "1a\n1z\n1 B\nquit\n");
    let first = first.ends(1, "Run the same command again");
    assert_has(&first.out, "Not taken: say what is lit");
    assert_has(&first.out, "Expected: 1c, 1d, 1e, 1f, 1g");

    // The last line was cut off while it was written.
    let answers = folder.read("my_board.yaml.answers");
    folder.write("my_board.yaml.answers", &format!("{answers}[0.2 0."));
    let second = folder
        .run_with_input(CLOCK, "y\n")
        .ends(1, "Your answers are in");
    assert_has(&second.out, "Going on after 2 answers");
    assert_has(&folder.run(CLOCK).out, "Going on after 3 answers");

    let other = folder.run("find --sim --panel LedAndKey");
    other.ends(1, "is from another search");
    assert_eq!(folder.files(), ["my_board.yaml.answers"]);
}

#[test]
fn what_would_fail_at_the_end_is_told_before_the_first_question() {
    let folder = Folder::new();
    folder.write("mine.yaml", "mine");
    for (flags, cause) in [
        ("--output mine.yaml", "exists already"),
        ("--output absent/x.yaml", "there is no folder absent"),
        ("--name no-name", "no-name"),
        ("--mode 9x9", "only 6x8"),
    ] {
        assert_eq!(
            folder.run(&format!("{CLOCK} {flags}")).ends(1, cause).out,
            ""
        );
    }
    assert_eq!(folder.read("mine.yaml"), "mine");
    assert_eq!(folder.files(), ["mine.yaml"]);
}

#[test]
fn a_dark_board_gives_no_file() {
    let folder = Folder::new();
    let run = folder.run_with_input(&format!("{CLOCK} --no-keys"), "none\n".repeat(9));
    run.ends(1, "nothing was lit: check the board's supply");
    assert_eq!(folder.files(), [""; 0]);
}

#[test]
fn a_name_cannot_bring_yaml_with_it() {
    let input = "icon A}, chip: x\nicon \u{1B}[2J\nled \u{1B}[2J\n";
    let run = Folder::new().run_with_input(CLOCK, input);
    assert_eq!(run.out.matches("Not taken").count(), 3);
    assert!(!run.out.contains("Question 2"));
    assert_has(&run.out, "\\u{1b}[2J");
}

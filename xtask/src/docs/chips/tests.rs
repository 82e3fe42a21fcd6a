//! Text from a description stays text.

use ledchip_model::chip::{Basis, Erratum, Source};
use ledchip_model::reference::{self, escape_xml};
use pulldown_cmark::{Event, Options, Parser};

use super::*;

/// Each would be markup somewhere: inline, at the start of a line, in a table, or in XML.
const MARKUP: &[&str] = &[
    "<script>alert(1)</script>",
    "</text><image href='x'/>",
    "<!-- gone -->",
    "]]>",
    "*a* **b** _c_ ~~d~~ $e$",
    "`code` ``` fence",
    "```",
    "[link](x.md) ![picture](x.png) [Vec] [^1]",
    "[x]: y",
    "[ ] task",
    "a | b \\| c \\",
    "&amp; &#35; & \"q\" 'q'",
    "# heading {#id}",
    "> quote",
    "- item",
    "+ item",
    "1. item",
    "2) item",
    "---",
    "===",
    ": definition",
    "a -- b --- c ...",
    "    indented",
    "one\n\n# two\n\n    fn three() {}",
    "数码管 <b>",
];

fn built_in() -> Vec<Chip> {
    let library = Library::from_dir(&project::root().join("chips")).unwrap();
    library.chips().unwrap()
}

/// How many places `with_text` fills on a chip's page.
const PLACES: usize = 19;

/// A chip with `text` in every field that takes free text.
fn with_text(chip: &Chip, text: &str) -> Chip {
    let (mut chip, text) = (chip.clone(), || text.to_string());
    chip.about.maker = Some(text());
    chip.about.source = Some(Source {
        basis: Basis::Datasheet,
        title: text(),
        url: Some(text()),
        sections: vec![(text(), text())],
    });
    chip.about.packages = vec![text()];
    chip.about.pins = vec![text()];
    chip.about.supply = Some(text());
    chip.about.electrical = vec![(text(), text())];
    chip.about.errata = vec![Erratum {
        section: Some(text()),
        says: text(),
        take: text(),
    }];
    chip.about.drivers_differ = vec![text()];
    chip.about.inferred = vec![text()];
    chip.about.notes = vec![text()];
    chip.commands[0].doc = Some(text());
    chip.sequences[0].section = Some(text());
    chip.sequences[0].driver_differs = Some(text());
    chip
}

/// What a reader sees, with each piece of structure spelled out.
fn render(markdown: &str) -> String {
    // rustdoc turns on the most extensions. It also curls quotes, which leaves them text.
    let options = Options::ENABLE_TABLES
        | Options::ENABLE_FOOTNOTES
        | Options::ENABLE_STRIKETHROUGH
        | Options::ENABLE_TASKLISTS
        | Options::ENABLE_SMART_PUNCTUATION
        | Options::ENABLE_HEADING_ATTRIBUTES
        | Options::ENABLE_MATH;
    let show = |event| match event {
        Event::Text(text) => text.replace(['‘', '’'], "'").replace(['“', '”'], "\""),
        structure => format!("«{structure:?}»"),
    };
    Parser::new_ext(markdown, options).map(show).collect()
}

#[test]
fn text_stays_text_in_rustdoc_pages_and_the_index() {
    const PLAIN: &str = "PLAINTEXT";
    let chips = built_in();
    let chip = chips.iter().find(|c| !c.sequences.is_empty()).unwrap();
    let documents = |text: &str| {
        let chip = [with_text(chip, text)];
        let family = Family(&chip);
        let page = page::write(&chip[0], &family, &[]);
        [reference::rustdoc(&chip[0]), page, index::write(&family)].map(|text| render(&text))
    };
    let plain = documents(PLAIN);
    let places = plain.each_ref().map(|text| text.matches(PLAIN).count());
    assert_eq!(places, [PLACES, PLACES, 1]);

    for markup in MARKUP {
        let one_line = markup.split_whitespace().collect::<Vec<_>>().join(" ");
        let expected = plain.each_ref().map(|text| text.replace(PLAIN, &one_line));
        assert_eq!(documents(markup), expected, "{markup:?}");
    }
}

#[test]
fn text_stays_text_in_a_picture() {
    for markup in MARKUP {
        let mut svg = svg::Svg::default();
        svg.text((0, 0), svg::Text::Centered, markup);
        let svg = svg.finish(markup, (10, 10));
        let document = roxmltree::Document::parse(&svg).unwrap();
        let elements = document.descendants().filter(|node| node.is_element());
        let found: Vec<_> = elements.map(|e| (e.tag_name().name(), e.text())).collect();
        let names: Vec<_> = found.iter().map(|(name, _)| *name).collect();
        assert_eq!(names, ["svg", "title", "style", "rect", "text"]);
        let one_line = markup.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!([found[1].1, found[4].1], [Some(&*one_line); 2]);
    }
    assert_eq!(escape_xml("a\u{0}\u{1B}\u{202E}b"), "ab");
}

#[test]
fn every_picture_is_well_formed() {
    let files = generate().unwrap();
    for (path, text) in files.iter().filter(|(path, _)| path.ends_with(".svg")) {
        roxmltree::Document::parse(text).unwrap_or_else(|error| panic!("{path}: {error}"));
    }
}

#[test]
fn a_chip_whose_file_stands_alone_is_shown_as_a_clone_of_its_twin() {
    let names = [
        "TM1628", "TM1616", "TM1618", "GN1616", "SM1628C", "TM1637", "TM1651", "GS1651",
    ];
    let mut chips = built_in();
    chips.retain(|chip| names.contains(&&*chip.name));
    // A clone of its own must not take a chip out of its family.
    let sm1628c = chips.iter().find(|chip| chip.name == "SM1628C").unwrap();
    chips.push(Chip {
        name: "ZZ1628".into(),
        lineage: vec!["SM1628C".into()],
        ..sm1628c.clone()
    });
    let parent_of = |name: &str| {
        let chip = chips.iter().find(|chip| chip.name == name).unwrap();
        Family(&chips).parent(chip).map(|parent| &*parent.name)
    };
    assert_eq!(parent_of("SM1628C"), Some("TM1628"));
    assert_eq!(parent_of("GN1616"), Some("TM1616"));
    assert_eq!(parent_of("GS1651"), Some("TM1651"));
    assert_eq!(parent_of("TM1628"), None);
}

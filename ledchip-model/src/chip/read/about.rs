//! The text for people.

use crate::chip::format::{BASES, ERRATUM, SOURCE};
use crate::chip::{About, Basis, Erratum, Source};
use crate::read::{Checked, Record, Value};

pub(super) fn read(file: &Record<'_>) -> Checked<About> {
    let texts = |name| file.or_default(name, |list| list.list(Value::prose));
    let maker = file.maybe("maker", Value::prose);
    let source = file.maybe("source", source);
    let supply = file.maybe("supply", Value::prose);
    let electrical = file.or_default("electrical", named_texts);
    let errata = file.or_default("errata", |list| list.list(erratum));
    let [packages, pins, drivers_differ, inferred, notes] =
        ["packages", "pins", "drivers_differ", "inferred", "notes"].map(texts);
    Ok(About {
        maker: maker?,
        source: source?,
        packages: packages?,
        pins: pins?,
        supply: supply?,
        electrical: electrical?,
        errata: errata?,
        drivers_differ: drivers_differ?,
        inferred: inferred?,
        notes: notes?,
    })
}

fn source(value: Value<'_>) -> Checked<Source> {
    let fields = value.record(SOURCE)?;
    let basis = fields.need("basis", |basis| {
        basis.choice(BASES, [Basis::Datasheet, Basis::Drivers])
    });
    let title = fields.need("title", Value::prose);
    let url = fields.maybe("url", Value::prose);
    let sections = fields.or_default("sections", named_texts);
    Ok(Source {
        basis: basis?,
        title: title?,
        url: url?,
        sections: sections?,
    })
}

fn erratum(value: Value<'_>) -> Checked<Erratum> {
    let fields = value.record(ERRATUM)?;
    let section = fields.maybe("section", Value::prose);
    let [says, take] = ["says", "take"].map(|name| fields.need(name, Value::prose));
    Ok(Erratum {
        section: section?,
        says: says?,
        take: take?,
    })
}

fn named_texts(map: Value<'_>) -> Checked<Vec<(String, String)>> {
    map.map(|text| Ok((text.key().prose()?, text.prose()?)))
}

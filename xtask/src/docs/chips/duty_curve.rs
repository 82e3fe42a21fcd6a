//! A picture of the duty at each level of brightness.

use ledchip_model::chip::{Brightness, Duty};
use ledchip_model::reference::notation;

use super::svg::{Fill, Stroke, Svg, Text};

const LEFT: usize = 56;
const TOP: usize = 26;
const HEIGHT: usize = 128;
const STEP: usize = 40;
const BAR: usize = 28;

/// `None` if there are no levels, or their duties are not known.
pub fn draw(brightness: &Brightness) -> Option<String> {
    let duties: Option<Vec<Duty>> = brightness.levels.iter().map(|level| level.duty).collect();
    let duties = duties.filter(|duties| !duties.is_empty())?;
    let (width, bottom) = (duties.len() * STEP, TOP + HEIGHT);

    let mut svg = Svg::default();
    for percent in [0, 50, 100] {
        let y = bottom - HEIGHT * percent / 100;
        svg.path(&format!("M{LEFT} {y}h{width}"), Stroke::Rule);
        svg.text((LEFT - 6, y + 4), Text::EndingAt, &format!("{percent} %"));
    }
    svg.text((LEFT - 6, bottom + 18), Text::EndingAt, "level");

    let mut curve = String::from("M");
    for (level, duty) in duties.iter().enumerate() {
        let x = LEFT + level * STEP + STEP / 2;
        let height = HEIGHT * usize::from(duty.numerator) / usize::from(duty.denominator);
        svg.rect((x - BAR / 2, bottom - height), (BAR, height), Fill::Live);
        svg.text((x, bottom + 18), Text::Centered, &level.to_string());
        svg.text((x, bottom + 32), Text::Note, &notation::duty(*duty));
        curve += &format!(" {x} {}", bottom - height);
    }
    svg.path(&curve, Stroke::Trace);
    Some(svg.finish("Duty at each level", (LEFT + width + 14, bottom + 44)))
}

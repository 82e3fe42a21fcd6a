//! A small canvas whose pictures can be read on any page.

use ledchip_model::reference::escape_xml;

/// A picture brings its own background, since a site's theme need not be the system's.
const STYLE: &str = "text{font:12px sans-serif;fill:#1f2328;text-anchor:middle}\
.s{text-anchor:start}.e{text-anchor:end}.b{font-weight:bold}.n{fill:#59636e;font-size:10px}\
path{fill:none}.card{fill:#fff;stroke:#afb8c1}.dead{fill:#eff2f5}.live{fill:#9ecbff}\
.rule{stroke:#afb8c1}.trace{stroke:#0969da;stroke-width:1.5}\
@media(prefers-color-scheme:dark){text{fill:#e6edf3}.n{fill:#9da7b3}\
.card{fill:#0d1117;stroke:#484f58}.dead{fill:#1c2128}.live{fill:#1f5aa6}\
.rule{stroke:#484f58}.trace{stroke:#58a6ff}}";

/// How text looks, and which of its points is placed.
#[derive(Clone, Copy)]
pub enum Text {
    Centered,
    EndingAt,
    Heading,
    Note,
    NoteFrom,
}

#[derive(Clone, Copy)]
pub enum Fill {
    /// What matters.
    Live,
    /// What is there, but has no effect.
    Dead,
}

#[derive(Clone, Copy)]
pub enum Stroke {
    Rule,
    Trace,
}

/// Shapes, from the back to the front.
#[derive(Default)]
pub struct Svg {
    shapes: Vec<String>,
}

impl Svg {
    /// `y` is the baseline.
    pub fn text(&mut self, (x, y): (usize, usize), style: Text, text: &str) {
        let class = match style {
            Text::Centered => "",
            Text::EndingAt => r#" class="e""#,
            Text::Heading => r#" class="s b""#,
            Text::Note => r#" class="n""#,
            Text::NoteFrom => r#" class="s n""#,
        };
        let text = escape_xml(text);
        self.shapes
            .push(format!(r#"<text x="{x}" y="{y}"{class}>{text}</text>"#));
    }

    pub fn rect(&mut self, (x, y): (usize, usize), (width, height): (usize, usize), fill: Fill) {
        let class = match fill {
            Fill::Live => "live",
            Fill::Dead => "dead",
        };
        self.shapes.push(format!(
            r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" class="{class}"/>"#
        ));
    }

    pub fn path(&mut self, data: &str, stroke: Stroke) {
        let class = match stroke {
            Stroke::Rule => "rule",
            Stroke::Trace => "trace",
        };
        (self.shapes).push(format!(r#"<path d="{data}" class="{class}"/>"#));
    }

    pub fn finish(self, title: &str, (width, height): (usize, usize)) -> String {
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img">
<title>{}</title>
<style>{STYLE}</style>
<rect x=".5" y=".5" width="{}" height="{}" rx="6" class="card"/>
{}
</svg>
"#,
            escape_xml(title),
            width - 1,
            height - 1,
            self.shapes.join("\n"),
        )
    }
}

/// Room enough for `text` in the usual sans-serif fonts.
pub fn width_of(text: &str) -> usize {
    text.chars().count() * 8
}

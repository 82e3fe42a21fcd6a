//! A picture as SVG. The board has a grey edge, so it shows on any background.

use ledchip_model::panel::{Digit, Key};
use ledchip_model::reference::escape_xml;

use super::palette::Palette;
use super::{Picture, glass};

const EDGE: &str = "#7d8590";
const MARGIN: usize = 16;
const GAP: usize = 12;
/// From one pixel to the next.
const PIXEL: usize = 22;
/// The width of a letter of a label.
const LETTER: usize = 8;

/// Some shapes, and the room that they take from (0, 0).
#[derive(Default)]
struct Block {
    width: usize,
    height: usize,
    shapes: String,
}

impl Block {
    fn new(width: usize, height: usize, shapes: String) -> Self {
        Self {
            width,
            height,
            shapes,
        }
    }

    fn put(&mut self, x: usize, y: usize, block: Block) {
        self.width = self.width.max(x + block.width);
        self.height = self.height.max(y + block.height);
        self.shapes += &format!("<g transform=\"translate({x} {y})\">{}</g>\n", block.shapes);
    }

    /// Side by side.
    fn row(blocks: impl IntoIterator<Item = Block>) -> Self {
        let mut row = Self::default();
        for block in blocks {
            row.put(row.width, 0, block);
        }
        row
    }

    /// One below the other, centred.
    fn column(gap: usize, blocks: impl IntoIterator<Item = Block>) -> Self {
        let blocks: Vec<_> = blocks.into_iter().filter(|b| b.height > 0).collect();
        let width = blocks.iter().map(|b| b.width).max().unwrap_or(0);
        let (mut column, mut y) = (Self::default(), 0);
        for block in blocks {
            column.put((width - block.width) / 2, y, block);
            y = column.height + gap;
        }
        column
    }
}

fn circle(x: usize, y: usize, radius: usize, fill: &str) -> String {
    format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="{fill}"/>"#)
}

fn rectangle(x: usize, width: usize, height: usize, fill: &str) -> String {
    format!(r#"<rect x="{x}" width="{width}" height="{height}" rx="4" fill="{fill}"/>"#)
}

fn label(x: usize, y: usize, text: &str, fill: &str) -> String {
    let text = escape_xml(text);
    format!(r#"<text x="{x}" y="{y}" fill="{fill}">{text}</text>"#)
}

impl Picture {
    /// The picture as an SVG file.
    pub fn svg(&self) -> String {
        let panel = &self.panel;
        let parts = [
            self.led_block(),
            Block::column(
                GAP,
                panel.rows_of_digits().map(|row| self.digit_row_block(row)),
            ),
            self.matrix_block(),
            self.bar_block(),
            self.icon_block(),
            Block::column(6, self.key_rows().map(|row| self.key_block(row))),
        ];
        let board = self.palette().board;
        let content = Block::column(GAP, parts);
        let (width, height) = (content.width + 2 * MARGIN, content.height + 2 * MARGIN);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"monospace\" \
             font-size=\"13\" text-anchor=\"middle\">\n<title>{}</title>\n\
             <rect x=\"1\" y=\"1\" width=\"{}\" height=\"{}\" rx=\"10\" fill=\"{board}\" \
             stroke=\"{EDGE}\"/>\n<g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>\n",
            escape_xml(panel.about.title.as_ref().unwrap_or(&panel.name)),
            width - 2,
            height - 2,
            content.shapes,
        )
    }

    fn palette(&self) -> &'static Palette {
        Palette::of(self.panel.chip.technology)
    }

    fn digit_row_block(&self, digits: &[Digit]) -> Block {
        Block::row(digits.iter().map(|digit| self.digit_block(digit)))
    }

    fn digit_block(&self, digit: &Digit) -> Block {
        let mut shapes = String::new();
        for (outline, segment) in glass::outlines(self.panel.shape)
            .iter()
            .zip(&digit.segments)
        {
            if segment.is_some() {
                let fill = self.palette().fill(self.segment_shines(*segment));
                shapes += &format!(r#"<path d="M{outline}z" fill="{fill}"/>"#);
            }
        }
        let mut width = glass::WIDTH;
        if digit.dot.is_some() {
            shapes += &circle(
                width - 4,
                glass::HEIGHT - 4,
                4,
                self.palette().fill(self.segment_shines(digit.dot)),
            );
        }
        if !digit.colon.is_empty() {
            let fill = self.palette().fill(self.shines(&digit.colon));
            shapes.extend([24, 52].map(|y| circle(width + 5, y, 4, fill)));
            width += 14;
        }
        let lean = format!(r#"<g transform="translate(3) skewX(-5)">{shapes}</g>"#);
        Block::new(width, glass::HEIGHT, lean)
    }

    /// Up to eight LEDs stand as far apart as digits do, so that they line up with them.
    fn led_block(&self) -> Block {
        let count = self.panel.led_count();
        let pitch = if count <= 8 { glass::WIDTH } else { PIXEL };
        Block::row((0..count).map(|index| {
            let fill = self.palette().light(self.led(index), self.led_color(index));
            Block::new(pitch, 14, circle(pitch / 2, 7, 7, fill))
        }))
    }

    fn matrix_block(&self) -> Block {
        let (width, height) = self.matrix_size();
        let mut shapes = String::new();
        for y in 0..height {
            for x in (0..width).filter(|x| !self.pixel_leds(*x, y).is_empty()) {
                let fill = self
                    .palette()
                    .light(self.pixel(x, y), self.pixel_color(x, y));
                shapes += &circle(x * PIXEL + PIXEL / 2, y * PIXEL + PIXEL / 2, 9, fill);
            }
            shapes.push('\n');
        }
        Block::new(width * PIXEL, height * PIXEL, shapes)
    }

    fn bar_block(&self) -> Block {
        let step = |leds| {
            Block::new(
                26,
                56,
                rectangle(3, 20, 56, self.palette().fill(self.shines(leds))),
            )
        };
        Block::row(self.panel.bar.iter().map(step))
    }

    fn icon_block(&self) -> Block {
        let rows = self.panel.icons.chunks(8).map(|icons| {
            Block::row(icons.iter().map(|icon| {
                let width = icon.name.len() * LETTER + GAP;
                let fill = if self.shines(&icon.leds) {
                    self.palette().lit
                } else {
                    self.palette().dark_label
                };
                Block::new(width, 14, label(width / 2, 11, &icon.name, fill))
            }))
        });
        Block::column(6, rows)
    }

    fn key_block(&self, keys: &[Key]) -> Block {
        let palette = self.palette();
        let longest = self.panel.keys.iter().map(|key| key.name.len()).max();
        let width = glass::WIDTH.max(longest.unwrap_or(0) * LETTER + 2 * GAP);
        Block::row(keys.iter().map(|key| {
            let (cap, ink) = if self.is_held(key) {
                (palette.label, palette.board)
            } else {
                (palette.dark, palette.label)
            };
            let shapes = rectangle(5, width - 10, 26, cap) + &label(width / 2, 18, &key.name, ink);
            Block::new(width, 26, shapes)
        }))
    }
}

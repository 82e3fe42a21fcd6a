//! What an LED is on a board.

use std::fmt;

use ledchip_model::panel::Shape;

/// The parts of a digit. Those that boards wire in a row stand in a row.
pub const PARTS: [&str; 21] = [
    "a", "b", "c", "d", "e", "f", "g", "g1", "g2", "h", "j", "k", "l", "m", "n", "a1", "a2", "d1",
    "d2", ".", ":",
];
/// The index of the decimal point in [`PARTS`].
pub const DOT: i32 = 19;
/// The index of the colon.
pub const COLON: i32 = 20;

/// The most digits, pixels or LEDs in a row.
pub const LONGEST: i32 = 2040;

/// What a [`Role`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// The place is the digit, the index in [`PARTS`], and the row.
    Digit,
    /// The place is the column and the row.
    Pixel,
    /// The place is the number.
    Led,
    /// The place is the step.
    Bar,
    /// It has a name, and no place.
    Icon,
}

/// What an LED is. Roles of one kind differ by a distance, which is what a pattern repeats.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Role {
    pub kind: Kind,
    /// The colour of a pixel or an LED, or the name of an icon. Otherwise it is empty.
    pub name: String,
    /// Each number counts from 0. Those that the kind does not use are 0.
    pub place: [i32; 3],
}

/// From one [`Role::place`] to another.
pub type Distance = [i32; 3];

impl Role {
    pub fn new(kind: Kind, place: [i32; 3], name: String) -> Self {
        Self { kind, name, place }
    }

    /// Whether a distance leads from one to the other.
    pub fn is_like(&self, other: &Self) -> bool {
        self.kind == other.kind && self.name == other.name && self.kind != Kind::Icon
    }

    pub fn distance_to(&self, other: &Self) -> Option<Distance> {
        let distance = [0, 1, 2].map(|axis| other.place[axis] - self.place[axis]);
        self.is_like(other).then_some(distance)
    }

    /// The role at that distance, if there can be one on a board whose digits have this shape.
    pub fn moved(&self, by: Distance, shape: Shape) -> Option<Self> {
        let place = [0, 1, 2].map(|axis| self.place[axis] + by[axis]);
        let is_part = |index: i32| {
            let name = PARTS.get(index as usize);
            index == DOT || name.is_some_and(|name| shape.segment_names().contains(name))
        };
        let exists = place.iter().all(|number| (0..LONGEST).contains(number))
            && (self.kind != Kind::Digit || is_part(place[1]));
        exists.then(|| Self::new(self.kind, place, self.name.clone()))
    }

    /// The name of the segment, if it is one.
    pub fn segment(&self) -> Option<&'static str> {
        let is_segment = self.kind == Kind::Digit && self.place[1] < DOT;
        is_segment.then(|| PARTS[self.place[1] as usize])
    }
}

/// The simplest shape that has all the segments among these roles.
pub fn shape_of<'a>(roles: impl IntoIterator<Item = &'a Role>) -> Shape {
    let mut shape = Shape::Seven;
    for name in roles.into_iter().filter_map(Role::segment) {
        if !Shape::Fourteen.segment_names().contains(&name) && name != "g" {
            return Shape::Sixteen;
        }
        if !Shape::Seven.segment_names().contains(&name) {
            shape = Shape::Fourteen;
        }
    }
    shape
}

/// As a person types it.
impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [first, second, third] = self.place.map(|index| index + 1);
        match self.kind {
            Kind::Digit => {
                if third > 1 {
                    write!(f, "row {third} ")?;
                }
                write!(f, "{first}{}", PARTS[self.place[1] as usize])
            }
            Kind::Pixel => write!(f, "pixel {first} {second}"),
            Kind::Led => write!(f, "led {first}"),
            Kind::Bar => write!(f, "bar {first}"),
            Kind::Icon => write!(f, "icon"),
        }?;
        if !self.name.is_empty() {
            write!(f, " {}", self.name)?;
        }
        Ok(())
    }
}

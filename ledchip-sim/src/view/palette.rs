//! The colours of an SVG picture.

use ledchip_model::chip::Technology;

/// How one kind of display looks.
pub(super) struct Palette {
    pub board: &'static str,
    pub lit: &'static str,
    pub dark: &'static str,
    /// The name of a key.
    pub label: &'static str,
    /// The name of an icon that is not lit.
    pub dark_label: &'static str,
}

const LED: Palette = Palette {
    board: "#14181d",
    lit: "#ff4d3d",
    dark: "#2a2f36",
    label: "#e6edf3",
    dark_label: "#7d8590",
};

const VFD: Palette = Palette {
    lit: "#5ff2d6",
    ..LED
};

const LCD: Palette = Palette {
    board: "#b9c4ae",
    lit: "#1b2118",
    dark: "#aeb9a3",
    label: "#1b2118",
    dark_label: "#828d79",
};

impl Palette {
    pub fn of(technology: Technology) -> &'static Self {
        match technology {
            Technology::Led => &LED,
            Technology::Vfd => &VFD,
            Technology::Lcd => &LCD,
        }
    }

    pub fn fill(&self, is_lit: bool) -> &'static str {
        self.light(is_lit, None)
    }

    /// The fill of an LED whose colour has this name.
    pub fn light(&self, is_lit: bool, color: Option<String>) -> &'static str {
        match color.as_deref() {
            _ if !is_lit => self.dark,
            None => self.lit,
            Some("Red") => LED.lit,
            Some("Green") => "#3fdc6b",
            Some("Blue") => "#58a6ff",
            Some("Yellow" | "Red+Green" | "Green+Red") => "#ffe14d",
            Some("Amber" | "Orange") => "#ffa53d",
            Some(_) => self.label,
        }
    }
}

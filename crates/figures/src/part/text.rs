//! Words. They may have `{row:coloured words}` among them.

#[derive(Debug, Clone, Copy, PartialEq, Hash)]
pub enum TextKind {
    Heading,
    Subheading,
    Paragraph,
    /// Within a line, or in a grid's cell.
    Inline,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Text {
    pub kind: TextKind,
    pub class: &'static str,
    pub marked: String,
    /// Whether it is a live region of its own, for news. None for text that never is.
    pub is_announced: Option<bool>,
    /// Whether a screen reader hears it once it has changed and come to rest, and never during play.
    pub is_spoken: bool,
    /// Whether stills have it: exports, clips and printed pages.
    pub is_printed: bool,
}

impl Text {
    pub fn heading(marked: String) -> Self {
        Self { kind: TextKind::Heading, ..Self::paragraph("", marked) }
    }

    pub fn subheading(marked: String) -> Self {
        Self { kind: TextKind::Subheading, ..Self::paragraph("", marked) }
    }

    pub fn paragraph(class: &'static str, marked: String) -> Self {
        Self {
            kind: TextKind::Paragraph,
            class,
            marked,
            is_announced: None,
            is_spoken: false,
            is_printed: true,
        }
    }

    /// Small and muted, beside a heading or under a drawing.
    pub fn caption(marked: String) -> Self {
        Self::paragraph("caption", marked)
    }

    /// A caption that says what the pointer can do, which paper has no use for.
    pub fn hint(marked: String) -> Self {
        Self::caption(marked).printed(false)
    }

    pub fn printed(self, is_printed: bool) -> Self {
        Self { is_printed, ..self }
    }

    pub fn inline(class: &'static str, marked: String) -> Self {
        Self { kind: TextKind::Inline, ..Self::paragraph(class, marked) }
    }

    pub fn spoken(self) -> Self {
        Self { is_spoken: true, ..self }
    }

    pub fn announced(self, is_announced: bool) -> Self {
        Self { is_announced: Some(is_announced), ..self }
    }
}

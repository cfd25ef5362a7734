//! One Markdown file: its headings, its links and its HTML.

use pulldown_cmark::{CowStr, Event, Options, Parser, Tag, TagEnd, html};

use super::html_name;

/// Lets a keyboard reach, and so scroll, what is wider than the screen.
const OPEN_SCROLLER: &str = r#"<div class="scrolls" tabindex="0">"#;

pub struct Document {
    events: Vec<Event<'static>>,
    pub headings: Vec<Heading>,
}

pub struct Heading {
    pub text: String,
    pub anchor: String,
}

impl Document {
    pub fn parse(markdown: &str) -> Self {
        let parser = Parser::new_ext(markdown, Options::ENABLE_TABLES);
        let events: Vec<_> = parser.map(Event::into_static).collect();
        let mut headings = Vec::new();
        for (at, event) in events.iter().enumerate() {
            if let Event::Start(Tag::Heading { .. }) = event {
                let text = heading_text(&events[at..]);
                headings.push(Heading { anchor: anchor(&text, &headings), text });
            }
        }
        Self { events, headings }
    }

    pub fn title(&self) -> &str {
        self.headings.first().map_or("Untitled", |heading| &heading.text)
    }

    /// Where each link leads and each picture lies, as written.
    pub fn links(&self) -> impl Iterator<Item = &str> {
        self.events.iter().filter_map(|event| match event {
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                Some(&**dest_url)
            }
            _ => None,
        })
    }

    pub fn html(&self) -> String {
        let mut headings = self.headings.iter();
        let mut events = Vec::new();
        let markup = |markup: String| Event::Html(markup.into());
        for mut event in self.events.iter().cloned() {
            match &mut event {
                Event::Start(Tag::Heading { id, .. }) => {
                    *id = headings.next().map(|heading| heading.anchor.clone().into());
                }
                Event::Start(Tag::Link { dest_url, .. }) => *dest_url = published(dest_url).into(),
                Event::Start(Tag::Table(_) | Tag::CodeBlock(_)) => {
                    events.push(markup(OPEN_SCROLLER.into()));
                }
                // Text stays text, so that no page can hold a script.
                Event::Html(text) | Event::InlineHtml(text) => event = Event::Text(text.clone()),
                _ => {}
            }
            let ends_scroller = matches!(event, Event::End(TagEnd::Table | TagEnd::CodeBlock));
            events.push(event);
            events.extend(ends_scroller.then(|| markup("</div>".into())));
        }
        to_html(events)
    }
}

/// Whether a link names a scheme, as `https:` is, and so leads out of the project.
pub fn is_outside(link: &str) -> bool {
    link.split(['/', '#']).next().is_some_and(|start| start.contains(':'))
}

pub fn escape(text: &str) -> String {
    to_html([Event::Text(CowStr::Borrowed(text))])
}

fn to_html<'a>(events: impl IntoIterator<Item = Event<'a>>) -> String {
    let mut page = String::new();
    html::push_html(&mut page, events.into_iter());
    page
}

/// A link to a Markdown file leads to its HTML.
fn published(link: &str) -> String {
    let (file, anchor) = link.split_at(link.find('#').unwrap_or(link.len()));
    if file.ends_with(".md") && !is_outside(link) { html_name(file) + anchor } else { link.into() }
}

fn heading_text(events: &[Event]) -> String {
    let inside = events.iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
    inside
        .filter_map(|event| match event {
            Event::Text(text) | Event::Code(text) => Some(&**text),
            _ => None,
        })
        .collect()
}

/// As on GitHub: lower case, no punctuation, hyphens for spaces, and a number after a repeat.
fn anchor(heading: &str, earlier: &[Heading]) -> String {
    let mut plain = heading.to_lowercase().replace(' ', "-");
    plain.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
    let (mut anchor, mut repeats) = (plain.clone(), 0);
    while earlier.iter().any(|heading| heading.anchor == anchor) {
        repeats += 1;
        anchor = format!("{plain}-{repeats}");
    }
    anchor
}

#[cfg(test)]
mod tests {
    use super::Document;

    #[test]
    fn anchors_are_as_on_github() {
        let document = Document::parse("# I have ..., what?\n## `--top` N\n## Größe\n## Größe");
        let anchors: Vec<_> = document.headings.iter().map(|heading| &heading.anchor).collect();
        assert_eq!(anchors, ["i-have--what", "--top-n", "größe", "größe-1"]);
    }

    #[test]
    fn links_lead_to_html_and_markup_stays_text() {
        let cases = [
            ("[a](spread.md#limits)", r#"href="spread.html#limits""#),
            ("[a](README.md)", r#"href="index.html""#),
            ("[a](example/log.csv)", r#"href="example/log.csv""#),
            ("[a](https://example.org/a.md)", r#"href="https://example.org/a.md""#),
            ("## The model", r#"<h2 id="the-model">"#),
            ("a <script> b", "a &lt;script&gt; b"),
            ("| a |\n|---|\n| b |", r#"<div class="scrolls" tabindex="0"><table>"#),
        ];
        for (markdown, wanted) in cases {
            let html = Document::parse(markdown).html();
            assert!(html.contains(wanted), "{markdown} gives {html}");
        }
    }
}

//! The values of a JSON file, one at a time: those of its one list, or those on its lines.

use serde_json::value::RawValue;

use crate::read::limits;
use crate::read::text::Text;
use crate::{Error, Result};

pub(super) enum Next {
    /// With its line.
    Value(Box<RawValue>, u64),
    /// A line of JSON Lines that is not JSON.
    Broken(String, u64),
    End,
}

pub(super) struct Values<'t, 'r> {
    text: &'t mut Text<'r>,
    is_in_list: bool,
    count: u64,
}

impl<'t, 'r> Values<'t, 'r> {
    pub fn new(text: &'t mut Text<'r>) -> Self {
        Self { text, is_in_list: false, count: 0 }
    }

    /// Whether the file is the one value that has been taken.
    pub fn was_all(&mut self) -> Result<bool> {
        Ok(self.count == 1 && !self.is_in_list && self.peek()?.is_none())
    }

    pub fn next(&mut self) -> Result<Next> {
        loop {
            match (self.peek()?, self.is_in_list) {
                (None, true) => {
                    return Err(self.text.error("it ends before its last ], so it is cut off"));
                }
                (None, false) => return Ok(Next::End),
                (Some(b','), _) => {}
                (Some(b']'), true) => self.is_in_list = false,
                (Some(b'['), false) if self.opens_records()? => self.is_in_list = true,
                _ => return self.value(),
            }
            self.text.skip(1);
        }
    }

    /// The next byte that is no space and in no comment.
    fn peek(&mut self) -> Result<Option<u8>> {
        loop {
            let rest = self.text.rest();
            self.text.skip(rest.len() - rest.trim_start().len());
            match self.text.rest().bytes().next() {
                Some(b'/' | b'#' | b'`') => _ = self.text.next_line()?,
                None if !self.text.is_complete => self.text.extend()?,
                next => return Ok(next),
            }
        }
    }

    /// Whether the list that starts here holds rows, and is not itself one.
    fn opens_records(&mut self) -> Result<bool> {
        while self.text.rest()[1..].trim_start().is_empty() && !self.text.is_complete {
            self.text.extend_within("a line", limits::LINE)?;
        }
        Ok(self.text.rest()[1..].trim_start().starts_with(['{', '[', ']', '/']))
    }

    fn value(&mut self) -> Result<Next> {
        let line = self.text.line;
        self.count += 1;
        loop {
            let rest = self.text.rest();
            let mut parser = serde_json::Deserializer::from_str(rest).into_iter::<&RawValue>();
            let parsed = parser.next();
            let length = if let Some(Ok(_)) = parsed { parser.byte_offset() } else { rest.len() };
            // An error may only be that the text so far ends inside a number or an escape.
            let may_go_on = match &parsed {
                Some(Err(error)) => error.is_eof() || is_at_end(rest, error),
                _ => length == rest.len(),
            };
            if may_go_on && !self.text.is_complete {
                check_nesting(rest, line)?;
                self.text.extend_within("a JSON value", limits::JSON_VALUE)?;
                continue;
            }
            let error = match parsed {
                Some(Ok(value)) => {
                    check_nesting(value.get(), line)?;
                    let value = value.to_owned();
                    self.text.skip(length);
                    return Ok(Next::Value(value, line));
                }
                Some(Err(error)) => error,
                None => return Ok(Next::End),
            };
            let next_is_a_record =
                rest.lines().nth(1).is_some_and(|next| next.starts_with(['{', '[']));
            if self.is_in_list || self.count == 1 && !next_is_a_record {
                check_nesting(rest, line)?;
                return Err(broken(&error, line));
            }
            let text = self.text.next_line()?.map_or("", |(_, text)| text);
            return Ok(Next::Broken(text.into(), line));
        }
    }
}

fn is_at_end(text: &str, error: &serde_json::Error) -> bool {
    let start: usize =
        text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    start + error.column() + 1 >= text.len()
}

fn broken(error: &serde_json::Error, first_line: u64) -> Error {
    let text = error.to_string();
    let cause = match text.split(" at line ").next() {
        Some(cause) if !error.is_eof() => format!("the JSON is broken: {cause}"),
        _ => "the JSON ends too soon, so it is cut off".into(),
    };
    let line = first_line + error.line().saturating_sub(1) as u64;
    Error::file(Some(line), cause, "Mend it, or export the file again")
}

fn check_nesting(text: &str, line: u64) -> Result<()> {
    if memchr::memchr2_iter(b'[', b'{', text.as_bytes()).nth(limits::NESTING).is_none() {
        return Ok(());
    }
    let (mut depth, mut is_in_string, mut bytes) = (0_usize, false, text.bytes());
    while let Some(byte) = bytes.next() {
        match (byte, is_in_string) {
            (b'"', _) => is_in_string = !is_in_string,
            (b'\\', true) => _ = bytes.next(),
            (b'[' | b'{', false) if depth == limits::NESTING => return Err(limits::too_deep(line)),
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

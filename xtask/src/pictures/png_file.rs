//! Reads screenshots, and writes them as one PNG with a palette, animated if they are several.

use std::fs;
use std::io::Cursor;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use png::{BlendOp, ColorType, Compression, Decoder, Encoder, Filter};

use super::palette::{Colour, Palette};

const FRAME_MS: u16 = 300;
/// The first frame is the finished picture: it stays a while, and is what a still viewer shows.
const FIRST_FRAME_MS: u16 = 2000;

pub struct Frame {
    size: (u32, u32),
    pixels: Vec<Colour>,
}

impl Frame {
    pub fn read(path: &Path) -> Result<Self> {
        let mut reader = Decoder::new(Cursor::new(fs::read(path)?)).read_info()?;
        let mut bytes = vec![0; reader.output_buffer_size().context("the picture is too large")?];
        let info = reader.next_frame(&mut bytes)?;
        let channels = info.color_type.samples();
        ensure!(channels >= 3, "{} is not in full colour", path.display());
        let pixels = bytes.chunks_exact(channels).map(|pixel| [pixel[0], pixel[1], pixel[2]]);
        Ok(Self { size: (info.width, info.height), pixels: pixels.collect() })
    }
}

pub fn encode(frames: &[Frame]) -> Result<Vec<u8>> {
    let (width, height) = frames.first().context("there is no frame")?.size;
    ensure!(frames.iter().all(|frame| frame.size == (width, height)), "the frames differ in size");
    let palette = Palette::of(frames.iter().flat_map(|frame| &frame.pixels));
    let transparent = palette.colours.len() as u8;
    let is_animated = frames.len() > 1;

    let mut bytes = Vec::new();
    let mut encoder = Encoder::new(&mut bytes, width, height);
    encoder.set_color(ColorType::Indexed);
    encoder.set_palette([palette.colours.as_flattened(), &[0; 3]].concat());
    encoder.set_trns([vec![255; palette.colours.len()], vec![0]].concat());
    encoder.set_compression(Compression::High);
    encoder.set_filter(Filter::NoFilter);
    if is_animated {
        encoder.set_animated(frames.len() as u32, 0)?;
        encoder.set_blend_op(BlendOp::Over)?;
    }
    let mut writer = encoder.write_header()?;
    let mut shown = vec![transparent; frames[0].pixels.len()];
    for (number, frame) in frames.iter().enumerate() {
        if is_animated {
            writer.set_frame_delay(if number == 0 { FIRST_FRAME_MS } else { FRAME_MS }, 1000)?;
        }
        // A pixel that has not changed is left transparent, which compresses to almost nothing.
        let change = |(pixel, shown): (&Colour, &mut u8)| {
            let index = palette.index(pixel);
            if std::mem::replace(shown, index) == index { transparent } else { index }
        };
        let changes: Vec<_> = frame.pixels.iter().zip(&mut shown).map(change).collect();
        writer.write_image_data(&changes)?;
    }
    writer.finish()?;
    Ok(bytes)
}

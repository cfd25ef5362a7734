//! The other models of spread, and the race test, worked through on the same four people.

use super::walkthroughs::{NONE, Walkthrough, step};

pub const THRESHOLDS: Walkthrough = Walkthrough {
    name: "Thresholds",
    steps: &[
        step(
            ["told", "1 of 1", "1 of 2", ""],
            [" ", " ", "", ""],
            "Suppose that people act only once all their friends have. We tell Ana. That is enough for Ben, but Cy is still waiting for Ben.",
        ),
        step(
            ["told", "step 1", "step 2", "step 3"],
            [" "; 4],
            "Ben tips Cy, and Cy tips Di. No coin is tossed, so the same seeds always give the same cascade.",
        ),
        step(
            ["told", "", "", ""],
            NONE,
            "Now everyone needs two friends: a complex contagion. Ana alone tips nobody.",
        ),
        step(
            ["told", "told", "step 1", ""],
            ["", " ", " ", ""],
            "Ana and Ben together tip Cy, so a second seed can add more than the first did. That is why no choice of seeds is certified here.",
        ),
        step(
            [" ", " ", " ", "1 of 2"],
            ["", "", "", "too thin"],
            "Di hangs on by a single tie, and never acts. A small world's shortcuts are such ties: they carry a rumour far, and a complex contagion nowhere.",
        ),
    ],
    paper: "",
};

pub const EPIDEMICS: Walkthrough = Walkthrough {
    name: "Epidemics",
    steps: &[
        step(
            ["ill", "", "", ""],
            ["50%"; 4],
            "Ana is infectious. In each step she infects each follower with an even chance, and then recovers with an even chance.",
        ),
        step(
            ["ill", "67%", "", ""],
            ["tries again", "", "", ""],
            "While she is ill she tries again and again, so Ben's whole chance of catching it is not 50% but 67%.",
        ),
        step(
            ["immune", "ill", "ill", ""],
            ["", "", "", " "],
            "Under SIR, those who recover are immune, so every outbreak ends. It can grow at first if each case causes more than one other: that figure is the reproduction number.",
        ),
        step(
            ["ill", " ", "ill again", ""],
            ["", " ", "", ""],
            "Under SIS they can catch it again, as Cy does here. Where ties run in circles, the illness can then stay for a very long time.",
        ),
    ],
    paper: "",
};

pub const BLOCKING: Walkthrough = Walkthrough {
    name: "Blocking and rivals",
    steps: &[
        step(
            ["told", " ", " ", " "],
            ["50%"; 4],
            "Ana starts a rumour, and each tie passes it on with an even chance. It reaches 2.44 people on average. We may block one person.",
        ),
        step(
            ["told", "blocked", "50%", "25%"],
            ["", " ", "", " "],
            "With Ben blocked it reaches 1.75, since there is a way round him.",
        ),
        step(
            ["told", "50%", "blocked", ""],
            [" ", "", "", ""],
            "With Cy blocked it reaches 1.50, as Di is safe too. The search tries such choices on the same simulated luck, and keeps the best.",
        ),
        step(
            ["told", "rival", "either", "as Cy"],
            ["", "100%", "100%", "100%"],
            "Or Ben starts a rival story, and every tie passes on both. They get to Cy in the same step, so a coin decides, and Di follows Cy. Each side reaches 2.00 on average.",
        ),
    ],
    paper: "",
};

pub const RACE: Walkthrough = Walkthrough {
    name: "The race test",
    steps: &[
        step(
            ["day 1", "later", "", "later"],
            NONE,
            "Ana takes up jazz. Ben and Di will both do so sooner or later, so we know that both like it. The only question is who goes first.",
        ),
        step(
            ["day 1", "exposed", "", "not exposed"],
            [" ", "", "", ""],
            "Ben's friend has just acted, and Di's has not. If friends do not matter, each is as likely to be first.",
        ),
        step(
            ["day 1", "first", "", "second"],
            [" ", "", "", ""],
            "Ben wins this race. But he also lives nearer to Ana, and may have met the same news. So the test allows for what each runner's whole circle has done.",
        ),
        step(
            NONE,
            NONE,
            "One race says nothing, and on these four the test would not answer. Over many, it finds influence if the exposed win more often than their circles explain.",
        ),
    ],
    paper: "",
};

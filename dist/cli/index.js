#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 9114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   Kk: () => (/* binding */ expecting),
/* harmony export */   Su: () => (/* binding */ checkValue),
/* harmony export */   a$: () => (/* binding */ TEXT),
/* harmony export */   bh: () => (/* binding */ SIGNAL),
/* harmony export */   lx: () => (/* binding */ FLAG),
/* harmony export */   qe: () => (/* binding */ unknownOption),
/* harmony export */   qv: () => (/* binding */ OBJECT),
/* harmony export */   rl: () => (/* binding */ LIST),
/* harmony export */   uk: () => (/* binding */ NUMBER),
/* harmony export */   vH: () => (/* binding */ DATE),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* unused harmony export describeValue */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3916);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8992);



const FLAG = expecting('true or false', (value) => typeof value === 'boolean');
const TEXT = expecting('a string', (value) => typeof value === 'string');
const NUMBER = expecting('a number', Number.isFinite);
const DATE = expecting('a valid Date', (value) => node_util__WEBPACK_IMPORTED_MODULE_0__.types.isDate(value) && !isNaN(+value));
const OBJECT = expecting('a plain object', (value) => tagOf(value) === 'Object');
const SIGNAL = expecting('an AbortSignal, such as controller.signal', (signal) => typeof signal.addEventListener === 'function');
const LIST = expecting('an array of strings', (value) => Array.isArray(value) && value.every(TEXT.fits));
function expecting(words, fits) {
    return { words, fits };
}
function oneOf(words) {
    return expecting(`one of ${words.join(', ')}`, (value) => words.some((word) => word === value));
}
/** Throws unless the value fits. `subject` starts the message: "The text of contentHash()". */
function checkValue(subject, value, { words, fits }) {
    if (fits(value))
        return;
    const isBytes = ArrayBuffer.isView(value) && fits('');
    const hint = isBytes ? ", as readFileSync(file, 'utf8') returns" : '';
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${subject} is ${describeValue(value)}. Give ${words}${hint}.`);
}
/** The options without those that are null or undefined. Throws on an unknown or unfit one. */
function checkOptions(place, options, known) {
    checkValue(`The options argument of ${place}`, options ?? {}, OBJECT);
    const expectations = new Map(Object.entries(known));
    const given = Object.entries(options ?? {}).filter(([, value]) => (value ?? null) !== null);
    for (const [name, value] of given) {
        const expectation = expectations.get(name);
        if (!expectation)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${unknownOption(place, name, [...expectations.keys()])}.`);
        checkValue(`The option ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)} of ${place}`, value, expectation);
    }
    return Object.fromEntries(given);
}
/** The message for an unknown option, without its last full stop. */
function unknownOption(place, name, names) {
    const nearest = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(name, names);
    return `${place} has no option ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(name)}. ${nearest && `${nearest} `}Use one of ${names.join(', ')}`;
}
/** A value as a message shows it. Of an object only the kind is told, as it may hold secrets. */
function describeValue(value) {
    if (typeof value === 'string')
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value);
    if (Buffer.isBuffer(value))
        return 'a Buffer';
    if (node_util__WEBPACK_IMPORTED_MODULE_0__.types.isDate(value) && isNaN(+value))
        return 'an invalid Date';
    if (Object(value) !== value)
        return String(value);
    return `${/^[AEIO]/.test(tagOf(value)) ? 'an' : 'a'} ${tagOf(value)}`;
}
function tagOf(value) {
    return Object.prototype.toString.call(value).slice('[object '.length, -1);
}


/***/ }),

/***/ 486:
/***/ ((module, __webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* reexport safe */ _main_js__WEBPACK_IMPORTED_MODULE_0__.i)
/* harmony export */ });
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9669);


process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 9669:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __nccwpck_require__(7066);
// EXTERNAL MODULE: ./node_modules/commander/index.js
var commander = __nccwpck_require__(8909);
;// CONCATENATED MODULE: ./node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
var external_node_path_default = /*#__PURE__*/__nccwpck_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/git/find-root.ts
var find_root = __nccwpck_require__(1030);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
// EXTERNAL MODULE: ./src/files.ts
var files = __nccwpck_require__(9148);
// EXTERNAL MODULE: ./src/paths.ts
var paths = __nccwpck_require__(8431);
// EXTERNAL MODULE: ./src/git/process/environment.ts
var environment = __nccwpck_require__(751);
;// CONCATENATED MODULE: ./src/git/working-copy/sparse-checkout.ts







/** Whether the clone has a sparse-checkout file. Read from disk, so that most runs start no git for it. */
function mayBeSparse(root) {
    const link = (0,files/* readFileIfPresent */.kQ)(external_node_path_default().join(root, '.git'));
    const directory = /^gitdir: (.*)/.exec(Buffer.from(link ?? []).toString())?.[1] ?? '.git';
    return external_node_fs_default().existsSync(external_node_path_default().resolve(root, directory, 'info/sparse-checkout'));
}
/** Gives a function that reads a file from disk or, where a sparse checkout leaves it out, from HEAD. */
function sparseReader(root, inherited) {
    const git = (...args) => {
        const env = (0,environment/* withSafeDirectory */.Pk)((0,environment/* gitEnvironment */._K)(inherited, false), root);
        const { status, stdout, stderr } = (0,external_node_child_process_.spawnSync)('git', args, {
            cwd: root,
            env,
            windowsHide: true,
        });
        if (status === 0)
            return stdout;
        throw new errors/* UserError */.yo(`${args.at(-1)} is not in this sparse checkout, and git cannot read it. Add it to the checkout. ${String(stderr ?? '').trim()}`);
    };
    return (file) => {
        const onDisk = (0,files/* readFileIfPresent */.kQ)(file);
        const relative = (0,paths/* relativePath */.iZ)(root, file);
        if (onDisk || (0,paths/* isOutside */._K)(relative) || !mayBeSparse(root))
            return onDisk;
        if (git('ls-tree', 'HEAD', '--', relative).length === 0)
            return undefined;
        return git('cat-file', 'blob', `HEAD:${relative}`);
    };
}

// EXTERNAL MODULE: ./src/text.ts
var src_text = __nccwpck_require__(8992);
;// CONCATENATED MODULE: ./src/result.ts

function emptyResult() {
    return {
        released: false,
        version: null,
        previousVersion: null,
        tag: null,
        sha: null,
        releases: [],
        packages: [],
    };
}
/** The tags that a result is about, for a message. */
function tagsIn({ releases = [] }) {
    return (0,src_text/* listSome */.XT)(releases.map(({ tag }) => tag));
}
/** A package's version for a table: none where a release passed its mirror over. */
function versionShown({ version, split }, { released }) {
    return released && split?.status === 'skipped' ? null : version;
}

// EXTERNAL MODULE: ./src/settings/read-settings.ts
var read_settings = __nccwpck_require__(775);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __nccwpck_require__(7100);
// EXTERNAL MODULE: ./src/manifest/json-values.ts
var json_values = __nccwpck_require__(814);
;// CONCATENATED MODULE: ./src/settings/workflow-run.ts



function readEvent(file) {
    const bytes = file ? (0,files/* readFileIfPresent */.kQ)(file) : undefined;
    return bytes?.length
        ? (0,read_settings/* readOwnJson */.ZM)(bytes, 'The event file in GITHUB_EVENT_PATH').value
        : undefined;
}
function pullRequestOf(event) {
    const pull = (0,json_values/* valueAt */.fK)(event, ['pull_request']);
    if (!pull)
        return undefined;
    return {
        number: Number((0,json_values/* valueAt */.fK)(pull, ['number']) ?? (0,json_values/* valueAt */.fK)(event, ['number'])),
        title: (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(pull, ['title'])),
        labels: (0,json_values/* asArray */._j)((0,json_values/* valueAt */.fK)(pull, ['labels'])).map((label) => (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(label, ['name']))),
        author: (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(pull, ['user', 'login'])) || undefined,
        mergeCommit: (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(pull, ['merge_commit_sha'])),
        base: (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(pull, ['base', 'ref'])),
        isMerged: (0,json_values/* valueAt */.fK)(pull, ['merged']) === true,
    };
}
function serverUrlOf(env) {
    return (env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
}
/** GitHub's own servers have their API on a host of its own, and an Enterprise Server under a path. */
function apiOf(serverUrl) {
    const isHostedByGitHub = /^https:\/\/(github\.com|[^/.]+\.ghe\.com)$/i.test(serverUrl);
    return isHostedByGitHub ? serverUrl.replace('://', '://api.') : `${serverUrl}/api/v3`;
}
/** What GitHub Actions says about this run; elsewhere, only github.com's addresses. */
function readWorkflowRun(env) {
    const serverUrl = serverUrlOf(env);
    const eventName = env.GITHUB_EVENT_NAME ?? '';
    const event = readEvent(env.GITHUB_EVENT_PATH);
    const isPullRequest = eventName.startsWith('pull_request');
    return {
        serverUrl,
        apiUrl: env.GITHUB_API_URL || apiOf(serverUrl),
        runId: env.GITHUB_RUN_ID || undefined,
        isRerun: Number(env.GITHUB_RUN_ATTEMPT ?? 1) > 1,
        isMerge: eventName === 'push' || isPullRequest,
        isPullRequest,
        pullRequest: isPullRequest ? pullRequestOf(event) : undefined,
        tag: /^refs\/tags\/(.+)/.exec(env.GITHUB_REF ?? '')?.[1],
        defaultBranch: (0,json_values/* asString */.oJ)((0,json_values/* valueAt */.fK)(event, ['repository', 'default_branch'])) || undefined,
    };
}

// EXTERNAL MODULE: ./src/workspace/prompter.ts
var prompter = __nccwpck_require__(5772);
;// CONCATENATED MODULE: ./src/commands/run.ts












// Loaded on demand, so that a quick command does not pay for git, PHP or the API.
const COMMANDS = {
    release: () => Promise.all(/* import() */[__nccwpck_require__.e(54), __nccwpck_require__.e(661), __nccwpck_require__.e(398), __nccwpck_require__.e(318), __nccwpck_require__.e(956), __nccwpck_require__.e(931), __nccwpck_require__.e(293), __nccwpck_require__.e(131), __nccwpck_require__.e(662), __nccwpck_require__.e(476), __nccwpck_require__.e(189)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7189)),
    validate: () => Promise.all(/* import() */[__nccwpck_require__.e(54), __nccwpck_require__.e(398), __nccwpck_require__.e(956), __nccwpck_require__.e(10)]).then(__nccwpck_require__.bind(__nccwpck_require__, 10)),
    split: () => Promise.all(/* import() */[__nccwpck_require__.e(54), __nccwpck_require__.e(661), __nccwpck_require__.e(398), __nccwpck_require__.e(318), __nccwpck_require__.e(956), __nccwpck_require__.e(931), __nccwpck_require__.e(131), __nccwpck_require__.e(662), __nccwpck_require__.e(40)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1040)),
    inspect: () => Promise.all(/* import() */[__nccwpck_require__.e(54), __nccwpck_require__.e(398), __nccwpck_require__.e(318), __nccwpck_require__.e(956), __nccwpck_require__.e(293), __nccwpck_require__.e(244)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5526)),
    composer: () => Promise.all(/* import() */[__nccwpck_require__.e(661), __nccwpck_require__.e(398), __nccwpck_require__.e(931), __nccwpck_require__.e(677)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4866)),
    setup: () => Promise.all(/* import() */[__nccwpck_require__.e(117), __nccwpck_require__.e(631)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6631)),
    init: () => Promise.all(/* import() */[__nccwpck_require__.e(54), __nccwpck_require__.e(661), __nccwpck_require__.e(804), __nccwpck_require__.e(398), __nccwpck_require__.e(318), __nccwpck_require__.e(956), __nccwpck_require__.e(931), __nccwpck_require__.e(293), __nccwpck_require__.e(131), __nccwpck_require__.e(476), __nccwpck_require__.e(729)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7729)),
};
const MOST_STARTS = 4;
function workingFolder({ given, cwd }) {
    const typed = (0,read_settings/* givenText */.xe)(given, 'working-directory') ?? '.';
    const folder = external_node_path_default().resolve(cwd, typed.replaceAll('\\', '/'));
    if (external_node_fs_default().existsSync(folder) && external_node_fs_default().statSync(folder).isDirectory())
        return external_node_fs_default().realpathSync(folder);
    throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(typed)} in ${given.describe('working-directory')} is not a folder in ${cwd}. Correct it, or check the repository out first.`);
}
function createContext(command, door, signal) {
    const folder = workingFolder(door);
    // `init` is about to write the config file, which may be absent or the very thing to replace.
    const isFresh = command === 'init' && ((0,read_settings/* givenText */.xe)(door.given, 'reset') ?? (0,read_settings/* givenText */.xe)(door.given, 'config'));
    const root = (0,find_root/* findRepositoryRoot */.m)(folder) ?? folder;
    const readFile = sparseReader(root, door.env);
    const configuration = (0,read_settings/* readSettings */.sb)(door.given, isFresh ? undefined : folder, readFile);
    const isProjectNamed = ((0,read_settings/* givenText */.xe)(door.given, 'working-directory') ?? (0,read_settings/* givenText */.xe)(door.given, 'config')) !== undefined;
    return {
        ...door,
        ...configuration,
        folder,
        root,
        readFile,
        isProjectNamed,
        run: readWorkflowRun(door.env),
        signal,
    };
}
/** Runs the command, and returns its ending even if it throws. */
async function reachEnding(command, door) {
    const own = new AbortController();
    // Every git process that is under way listens to it.
    (0,external_node_events_.setMaxListeners)(0, own.signal);
    const abort = () => own.abort();
    door.signal?.addEventListener('abort', abort);
    let dryRun;
    try {
        if (door.signal?.aborted)
            abort();
        own.signal.throwIfAborted();
        for (let start = 1;; start++) {
            const context = createContext(command, door, own.signal);
            dryRun = context.settings.dryRun || undefined;
            const ending = await (await COMMANDS[command]()).default(context);
            if (!ending.startsOver)
                return { ...ending, result: { dryRun, ...ending.result } };
            if (start === MOST_STARTS)
                throw new errors/* UserError */.yo('The branch keeps moving on. Start a new workflow run.');
        }
    }
    catch (failure) {
        return { result: { dryRun }, failures: [failure] };
    }
    finally {
        door.signal?.removeEventListener('abort', abort);
    }
}
function explain(failure, { env, signal }) {
    if (signal?.aborted)
        return 'Interrupted. Run again to finish whatever was begun.';
    if (failure instanceof errors/* UserError */.yo)
        return failure.message;
    const stack = env.RUNNER_DEBUG === '1' ? `\n${failure.stack}` : '';
    return `Unexpected failure: ${(0,errors/* messageOf */.bD)(failure)}. Running again is safe; RUNNER_DEBUG=1 shows where it happened.${stack}`;
}
/** One line that names every repository that failed, where their own messages are too many to take in. */
function listFailed({ packages = [] }) {
    const targets = packages.flatMap(({ split, sibling }) => split ?? sibling ?? []);
    const failed = new Set(targets.filter(({ status }) => status === 'failed').map(({ repository }) => repository));
    return failed.size > 1
        ? `\n${failed.size} repositories failed: ${(0,src_text/* listSome */.XT)([...failed], 40)}.`
        : '';
}
function remedyForHalf(command, result) {
    if (command !== 'release' || !result.released)
        return '';
    return `\n${tagsIn(result)} is tagged but not fully published. Mend the above and run again on this commit, or re-run this job: that finishes this release and starts no new one.`;
}
/** Runs a command to its end, and builds its result. Never throws. */
async function runCommand(command, door) {
    const { given, secrets } = door;
    for (const [name, { scope }] of settings/* DECLARATIONS */.UJ) {
        if (scope === 'secret')
            secrets.add((0,read_settings/* givenText */.xe)(given, name) ?? '');
    }
    // The result lists every problem once, at however many steps it turned up.
    const problems = [];
    const shown = new Set();
    const reporter = {
        ...door.reporter,
        problem(problem, sourceLine) {
            const key = JSON.stringify([problem.file, problem.line, problem.severity, problem.message]);
            if (shown.has(key))
                return;
            shown.add(key);
            problems.push(problem);
            door.reporter.problem(problem, sourceLine);
        },
    };
    const ending = await reachEnding(command, { ...door, reporter });
    const failure = (0,errors/* combined */.yX)(ending.failures ?? []);
    const isCancelled = failure instanceof prompter/* Declined */.F;
    const error = isCancelled
        ? 'Cancelled.'
        : failure &&
            explain(failure, door) + listFailed(ending.result) + remedyForHalf(command, ending.result);
    if (error !== undefined && !isCancelled)
        reporter.error(error);
    const result = {
        ...emptyResult(),
        ...(problems.length > 0 && { problems }),
        ...ending.result,
        error,
    };
    const redact = (_, value) => typeof value === 'string' ? secrets.redact(value) : value;
    const unfinished = isCancelled || door.signal?.aborted ? 'interrupted' : 'failed';
    return {
        status: failure ? unfinished : 'done',
        result: JSON.parse(JSON.stringify(result, redact)),
        mirrorTags: ending.mirrorTags,
    };
}

;// CONCATENATED MODULE: ./src/interruption.ts
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Runs the work with a signal that Ctrl-C or a cancelled job aborts, in place of ending the process. */
async function interruptibly(work) {
    const interruption = new AbortController();
    const interrupt = () => interruption.abort();
    for (const signal of SIGNALS)
        process.on(signal, interrupt);
    try {
        return await work(interruption.signal);
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, interrupt);
    }
}

;// CONCATENATED MODULE: ./src/secrets.ts
/** The secrets of one run, so that whatever leaves the process can be cleared of them. */
class Secrets {
    onAdded;
    values = new Set();
    constructor(onAdded = () => undefined) {
        this.onAdded = onAdded;
    }
    add(secret) {
        const lines = secret.split(/[\r\n]+/).map((line) => line.trim());
        // In a key, the armour and the repository labels are public, and messages need the labels.
        const isKey = secret.includes('-----BEGIN ');
        for (const line of lines) {
            if (line.length < 4 || this.values.has(line))
                continue;
            if (isKey && !/^[A-Za-z0-9+/=]{16,}$/.test(line))
                continue;
            this.values.add(line);
            this.onAdded(line);
        }
    }
    redact(text) {
        let cleared = text.replace(/(\bhttps?:\/\/)[^\s/@"]+@/gi, '$1');
        for (const secret of this.values)
            cleared = cleared.replaceAll(secret, '***');
        return cleared;
    }
    appearIn(text) {
        return [...this.values].some((secret) => text.includes(secret));
    }
}

// EXTERNAL MODULE: ./src/web-pages.ts
var web_pages = __nccwpck_require__(6704);
;// CONCATENATED MODULE: ./src/cli/closing-table.ts



/** Where each package stands after a release. */
function closingTable(result, serverUrl) {
    const { packages, releaseUrl } = result;
    const rows = packages.map((each) => {
        const { name, path, split, sibling, packagist } = each;
        const target = split ?? sibling;
        const link = target && (0,web_pages/* repositoryPage */.W)(target.repository, serverUrl);
        return [name ?? path, versionShown(each, result), target?.status, packagist, link];
    });
    const table = (0,src_text/* textTable */.ed)(['Package', 'Version', 'Status', 'Packagist', 'Repository'], rows);
    return releaseUrl ? `${table}\n\nRelease notes: ${releaseUrl}` : table;
}

// EXTERNAL MODULE: ./src/settings/setting-types.ts
var setting_types = __nccwpck_require__(7905);
;// CONCATENATED MODULE: ./src/settings/tasks.ts
/** The settings by what they are for, as the manual and `--help` list them. */
// prettier-ignore
const TASKS = {
    'Choose the version': ['bump', 'version', 'prerelease', 'fallback-bump', 'labels', 'commit-types',
        'branches', 'ignore-tags', 'tag-prefix'],
    'Edit files': ['version-files', 'add-version', 'constraints', 'changelog', 'next-dev',
        'commit-message', 'author'],
    'Release a monorepo': ['packages', 'split-targets', 'split-mode', 'versioning', 'unchanged', 'only',
        'local'],
    'Run Composer and add built files': ['composer', 'composer-in', 'commit-paths'],
    Validate: ['strict', 'ignore-rules', 'composer-validate', 'check-publish', 'check-lock',
        'check-version', 'check-constraints'],
    Publish: ['publish', 'github-release', 'release-draft', 'mirror-releases', 'packagist-user',
        'packagist-url'],
    'Control the run': ['dry-run', 'working-directory', 'config', 'network-timeout', 'ssh-known-hosts'],
    'Set a project up': ['package', 'reset', 'workflows', 'action'],
    Secrets: ['token', 'split-token', 'split-ssh-keys', 'signing-key', 'signing-passphrase',
        'packagist-token'],
};
function taskOf(name) {
    return Object.keys(TASKS).find((task) => TASKS[task]?.includes(name));
}

// EXTERNAL MODULE: ./src/version/version.ts
var version = __nccwpck_require__(548);
;// CONCATENATED MODULE: ./src/cli/operands.ts




/** The words that a command takes without a flag, and their help. */
const OPERANDS = {
    release: ['[version]', 'major, minor, patch, alpha, beta, rc, or a version such as 1.2.3'],
    validate: ['[paths...]', 'manifests or folders, as for --packages'],
    composer: ['[line...]', 'a Composer command; all that follows it goes to Composer'],
    setup: ['[package]', 'a package, or "all"'],
};
function quoted(word) {
    return /^[\w@:=.,/^~*+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
const RELEASE_WORDS = ['major', 'minor', 'patch', 'auto', ...version/* STAGES */.an];
function releaseSetting(word) {
    if (/^v?\d/i.test(word))
        return 'version';
    return version/* STAGES */.an.some((stage) => stage === word.trim().toLowerCase()) ? 'prerelease' : 'bump';
}
/** Why the operand of `release` cannot be used, if so. */
function objectionToOperand(word) {
    if (releaseSetting(word) === 'version' || RELEASE_WORDS.includes(word.trim().toLowerCase()))
        return undefined;
    return `${(0,errors/* quote */.hD)(word)} is no version, level or stage. ${(0,src_text/* didYouMean */.au)(word, RELEASE_WORDS) || `Choose from ${RELEASE_WORDS.join(', ')}.`}`;
}
/** The setting that a command's operands stand for. */
function settingFrom(command, words) {
    const [first] = words;
    if (first === undefined)
        return undefined;
    if (command === 'release')
        return { name: releaseSetting(first), value: first };
    if (command === 'validate')
        return { name: 'packages', value: words.join('\n') };
    if (command === 'setup')
        return { name: 'package', value: first };
    return { name: 'composer', value: words.length === 1 ? first : words.map(quoted).join(' ') };
}
const TAKES_VALUE = new Map(settings/* DECLARATIONS */.UJ.map(([name, { type }]) => [`--${name}`, type.hint !== undefined]));
/** Keeps a switch from taking an operand for its value, as in `release --dry-run minor`. */
function withClosedSwitches([command, ...args]) {
    if (command === undefined)
        return [];
    if (!['release', 'validate', 'composer'].includes(command))
        return [command, ...args];
    const closed = [command];
    for (let arg = args.shift(); arg !== undefined; arg = args.shift()) {
        // Whatever follows a Composer command is Composer's.
        if (arg === '--' || (command === 'composer' && !arg.startsWith('-')))
            return [...closed, arg, ...args];
        const takesValue = TAKES_VALUE.get(arg);
        // Words that look like an answer stay the switch's value, to be accepted or refused as such.
        const isAnswered = /^(true|false|yes|no|on|off|0|1|)$/i.test(args[0]?.trim() ?? '');
        if (takesValue === undefined)
            closed.push(arg);
        else if (takesValue || isAnswered)
            closed.push(arg, ...args.splice(0, 1));
        else
            closed.push(`${arg}=true`);
    }
    return closed;
}

;// CONCATENATED MODULE: ./src/cli/program.ts








const EXAMPLES = {
    release: [
        'release',
        'release minor --dry-run',
        'release 2.0.0 --yes',
        'release rc',
        'release major --prerelease beta',
    ],
    validate: [
        'validate composer.json',
        'validate --strict',
        "validate --packages 'packages/*' --json",
    ],
    split: ["split --split-targets 'packages/* => acme/{dir}'", 'split --version 1.2.3'],
    inspect: ['inspect --json'],
    composer: [
        'composer install --no-dev',
        "composer --composer install --composer 'run-script test'",
    ],
    setup: ['setup', 'setup all', 'setup acme/tool --reset'],
    init: ['init --action acme/composer-release@v1'],
};
const EXIT_CODES = `Exit codes:
  0    done, or nothing to do
  1    failed or refused; the message says why
  2    unknown command, flag or argument
  130  interrupted, or a question was cancelled`;
/** Read at run time, so that a release of this tool does not have to rebuild dist/. */
function ownVersion() {
    try {
        const file = external_node_path_default().join(external_node_fs_default().realpathSync(process.argv[1] ?? ''), '..', '..', '..', 'package.json');
        return JSON.parse(external_node_fs_default().readFileSync(file, 'utf8')).version;
    }
    catch {
        return 'unknown';
    }
}
function examplesFor(commands) {
    return `\nExamples:\n${commands.map((line) => `  composer-release ${line}`).join('\n')}\n`;
}
const WIDEST_TERM = 28;
/** One entry of the help, wrapped to the terminal. A long flag gets a line of its own. */
function formatItem(term, termWidth, description, help) {
    const width = help.helpWidth ?? 80;
    const indent = ' '.repeat(Math.min(termWidth, WIDEST_TERM, Math.floor(width / 3)) + 4);
    help.minWidthToWrap = 1;
    const text = help.boxWrap(description, width - indent.length).replaceAll('\n', `\n${indent}`);
    const start = `  ${term}  `;
    return ((start.length > indent.length ? `${start.trimEnd()}\n${indent}` : start.padEnd(indent.length)) +
        text);
}
function optionsFor(name, declared, command) {
    const { type, description, default: fallback, commands } = declared;
    const shown = fallback === '.' ? 'the current folder' : fallback;
    const help = `${description.replaceAll('`', '"')}${fallback && fallback !== 'false' ? ` Default: ${shown}.` : ''}`;
    const isHidden = !commands.includes(command);
    if (type.hint !== undefined) {
        const option = new Option(`--${name} <${type.hint}>`, help).hideHelp(isHidden);
        const append = (value, earlier) => `${earlier ?? ''}\n${value}`;
        return [type.isList ? option.argParser(append) : option];
    }
    // After a flag of `setup`, a word is the package and not the flag's value.
    const value = command === 'setup' ? '' : ' [true|false]';
    return [
        new Option(`--${name}${value}`, help).hideHelp(isHidden),
        new Option(`--no-${name}`).hideHelp(),
    ];
}
function toGiven(subcommand, env) {
    const command = subcommand.name();
    const flags = subcommand.opts();
    const operand = settingFrom(command, subcommand.args);
    const isStage = operand?.name === 'prerelease';
    const rivals = command === 'release' ? [isStage ? 'prerelease' : 'bump', 'version'] : [operand?.name];
    const rival = rivals.find((name) => name !== undefined && flags[name] !== undefined);
    if (operand && rival !== undefined && command !== 'setup')
        subcommand.error(`error: give either an argument or --${rival}, not both`);
    if (operand?.value.trim() === '' && command !== 'setup')
        subcommand.error('error: the argument is empty');
    const objection = command === 'release' && operand && objectionToOperand(operand.value);
    if (objection)
        subcommand.error(`error: ${(0,src_text/* printable */.g$)(objection)}`);
    const values = settings/* DECLARATIONS */.UJ.map(([name, { scope }]) => {
        const flag = (flags[(0,setting_types/* camelCase */.xQ)(name)] ??
            (name === operand?.name ? operand.value : undefined));
        return [name, scope === 'secret' ? env[(0,settings/* secretVariable */.HV)(name)] : flag?.toString()];
    });
    return {
        values: Object.fromEntries(values),
        // "release rc" makes that prerelease even if no change asks for a level.
        defaults: isStage ? { 'fallback-bump': 'patch' } : {},
        describe: (name) => (name === operand?.name ? `the argument of ${command}` : `--${name}`),
    };
}
/** Reads the command line. Throws commander's error after it has printed help or a complaint. */
function parseArguments(args, env) {
    let invocation;
    const program = new Command('composer-release')
        .description('Validate, bump, tag and publish Composer and npm packages and monorepos.')
        .version(ownVersion())
        // `--version` before a command is this program's; after one, it is the setting.
        .enablePositionalOptions()
        .exitOverride()
        .configureHelp({ formatItem })
        .addHelpText('after', `${examplesFor(['init', ...EXAMPLES.release, 'validate'])}\n${EXIT_CODES}`);
    for (const [command, description] of Object.entries(settings/* COMMANDS */.Lo)) {
        const subcommand = program.command(command).description(description.replaceAll('`', '"'));
        const operands = OPERANDS[command];
        if (operands)
            subcommand.argument(...operands);
        if (command === 'composer')
            subcommand.passThroughOptions();
        // Declaring fifty flags for each command that was not asked for would slow every start.
        const declarations = args.includes(command) ? settings/* DECLARATIONS */.UJ : [];
        const secrets = [];
        for (const [name, declared] of declarations) {
            if (declared.scope !== 'secret') {
                for (const option of optionsFor(name, declared, command))
                    subcommand.addOption(option.helpGroup(`${taskOf(name)}:`));
            }
            else if (declared.commands.includes(command)) {
                secrets.push((0,settings/* secretVariable */.HV)(name));
            }
        }
        const secretsHelp = secrets.length > 0 ? `\nSecrets come from the environment:\n  ${secrets.join('\n  ')}\n` : '';
        subcommand
            .optionsGroup('Options:')
            .option('--json', 'Write only the result, as JSON, to standard output.')
            .option('-y, --yes', 'Ask no questions.')
            .addHelpText('after', `${secretsHelp}${examplesFor(EXAMPLES[command])}`)
            .action(() => {
            const flags = subcommand.opts();
            const given = toGiven(subcommand, env);
            invocation = { command, given, json: flags.json === true, yes: flags.yes === true };
        });
    }
    program.parse(withClosedSwitches(args), { from: 'user' });
    return invocation;
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
var picocolors_default = /*#__PURE__*/__nccwpck_require__.n(picocolors);
// EXTERNAL MODULE: ./src/reporter.ts
var reporter = __nccwpck_require__(5622);
;// CONCATENATED MODULE: ./src/cli/spinner.ts
const FRAMES = '◒◐◓◑';
const FRAME_MS = 250;
/**
 * Turns in the one cell under the cursor until the returned function is called. Redrawing the line
 * would wipe out a password prompt of git or ssh.
 */
function startSpinner(stream) {
    let turns = 0;
    const timer = setInterval(() => stream.write(`${FRAMES.charAt(turns++ % FRAMES.length)}\b`), FRAME_MS).unref();
    return () => {
        clearInterval(timer);
        if (turns > 0)
            stream.write(' \b');
    };
}

;// CONCATENATED MODULE: ./src/cli/wording.ts

/** Words a remedy for the CLI, which takes its secrets from the environment and has no inputs. */
function forCommandLine(message, isInWorkflow) {
    const fitted = isInWorkflow
        ? message
        : message
            .replace(', or "ref:" of actions/checkout', '')
            .replace('Give the job "permissions: contents: write", or set', 'Set')
            .replace("A workflow's GITHUB_TOKEN covers only its own repository: set", 'Set')
            .replace(', or re-run this job', '');
    return fitted.replace(/\b([Ss]et|use|change|credential in) (token|split-token|split-ssh-keys|signing-key|signing-passphrase|packagist-token)(?![\w-])/g, (_, verb, name) => `${verb} the environment variable ${(0,settings/* secretVariable */.HV)(name)}`);
}

;// CONCATENATED MODULE: ./src/cli/reporter.ts





const BAR_WIDTH = 24;
const EXCERPT_WIDTH = 100;
function colorDiff(patch, colors) {
    return patch.replace(/^(diff |index |\+\+\+ |--- |@@|\+|-).*/gm, (line, start) => {
        const color = { '+': colors.green, '-': colors.red, '@@': colors.cyan }[start] ?? colors.bold;
        return color(line);
    });
}
/** The line, cut down to the part around the column, with a caret under it. */
function excerpt(sourceLine, line, column) {
    const start = Math.max(0, column - 1 - EXCERPT_WIDTH + 20);
    const shown = sourceLine.slice(start, start + EXCERPT_WIDTH);
    const indent = shown.slice(0, column - 1 - start).replace(/[^\t]/g, ' ');
    return `  ${line} | ${shown}\n  ${' '.repeat(String(line).length)} | ${indent}^`;
}
/** Writes reports to `out`, and problems and progress to `err`. */
function terminalReporter({ out, err }, env, secrets) {
    const isLive = err.isTTY && env.TERM !== 'dumb';
    let hasBar = false;
    let stopSpinner;
    const clean = (text) => {
        const shown = (0,src_text/* printable */.g$)(secrets.redact(text));
        return env.GITHUB_ACTIONS ? (0,src_text/* withoutWorkflowCommands */.CA)(shown) : shown;
    };
    const advice = (text) => clean(forCommandLine(text, !!env.GITHUB_ACTIONS));
    const write = (stream, text) => {
        stopSpinner?.();
        if (hasBar)
            err.write('\r\x1b[K');
        hasBar = false;
        const isColored = stream.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb';
        stream.write(`${text(picocolors_default().createColors(isColored))}\n`);
        stopSpinner &&= startSpinner(err);
    };
    const info = (message) => write(out, () => clean(message));
    const bar = (label, done, total) => {
        const filled = '█'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░');
        hasBar = done < total;
        err.write(`\r\x1b[K${hasBar ? `${label} ${filled} ${done}/${total}` : ''}`);
    };
    return {
        info,
        done: (message) => write(out, ({ green }) => `${out.isTTY ? green('✔ ') : ''}${clean(message)}`),
        notice: (message) => write(out, ({ cyan }) => cyan(advice(message))),
        warning: (message) => write(err, ({ yellow }) => `${yellow('Warning:')} ${advice(message)}`),
        error: (message) => write(err, ({ red }) => `${red('Error:')} ${advice(message)}`),
        diff: (patch) => write(out, (colors) => colorDiff(clean(patch.trimEnd()), colors)),
        progress: isLive ? bar : (0,reporter/* progressLines */.Ld)((line) => write(err, () => line)),
        problem({ file, line, column, severity, rule, message, remedy }, sourceLine) {
            write(out, ({ bold, red, yellow, dim }) => {
                const label = (severity === 'error' ? red : yellow)(severity);
                const source = sourceLine === undefined ? '' : `${clean(excerpt(sourceLine, line, column))}\n`;
                const place = bold(clean(`${file}:${line}:${column}`));
                return `${place} ${label}: ${clean(message)} ${dim(`[${rule}]`)}\n${source}  ${clean(remedy)}\n`;
            });
        },
        async group(title, work) {
            write(out, ({ bold }) => bold(clean(title)));
            if (!isLive || stopSpinner)
                return work();
            stopSpinner = startSpinner(err);
            try {
                return await work();
            }
            finally {
                stopSpinner();
                stopSpinner = undefined;
            }
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/main.ts










const main_EXIT_CODES = { done: 0, failed: 1, misused: 2, interrupted: 130 };
const ASKING_COMMANDS = ['release', 'init', 'setup'];
async function execute({ command, given, json, yes }) {
    const { env, stdout, stderr } = process;
    const secrets = new Secrets();
    const reporter = terminalReporter({ out: json ? stderr : stdout, err: stderr }, env, secrets);
    const hasTerminal = (0,external_node_tty_.isatty)(0) && (0,external_node_tty_.isatty)(2) && !env.CI;
    const wantsQuestions = (0,external_node_tty_.isatty)(0) && !env.CI && !yes && ASKING_COMMANDS.includes(command);
    const asks = wantsQuestions && hasTerminal;
    const areQuestionsHidden = wantsQuestions && !hasTerminal;
    const prompter = asks ? (await Promise.all(/* import() */[__nccwpck_require__.e(170), __nccwpck_require__.e(613)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5613))).terminalPrompter : undefined;
    const door = { given, cwd: process.cwd(), env, reporter, secrets, hasTerminal, prompter };
    const { status, result } = await interruptibly((signal) => runCommand(command, { ...door, areQuestionsHidden, signal }));
    // Escaped, since a runner obeys "##[" anywhere in a line.
    if (json)
        stdout.write(`${JSON.stringify(result, null, 2).replaceAll('##[', '##\\u005b')}\n`);
    else if (result.released) {
        reporter.info(`\n${closingTable(result, serverUrlOf(env))}\n`);
        if (status === 'done')
            reporter.notice(`Released ${tagsIn(result)}.`);
    }
    return main_EXIT_CODES[status];
}
async function main(args) {
    // A closed pipe, as after "| head", must not end a release halfway.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    try {
        const invocation = parseArguments(args, process.env);
        return invocation ? await execute(invocation) : main_EXIT_CODES.misused;
    }
    catch (error) {
        if (!(error instanceof CommanderError))
            throw error;
        return error.exitCode === 0 ? main_EXIT_CODES.done : main_EXIT_CODES.misused;
    }
}


/***/ }),

/***/ 6266:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D6: () => (/* binding */ strayLetters),
/* harmony export */   HD: () => (/* binding */ readable),
/* harmony export */   RV: () => (/* binding */ lineOfStray),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   lc: () => (/* binding */ decodeExactly)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

/** A byte that is not UTF-8, a stray, is carried as a lone surrogate, which no real text holds. */
const STRAY_BASE = 0xdc00;
const STRAY = /[\uDC80-\uDCFF]/gu;
const NON_ASCII = /\P{ASCII}/gu;
/** What the bytes from 0x80 on mean in Windows-1252. Some versions of Node decode it as Latin-1. */
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ' +
    String.fromCharCode(...Array.from({ length: 96 }, (_, index) => 0xa0 + index));
function utf16Order(bytes) {
    const [first, second] = bytes;
    if (bytes.length < 2 || bytes.length % 2 !== 0)
        return undefined;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'little';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'big';
    return undefined;
}
function decodeWithStrays(bytes) {
    const sequence = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|[\x80-\xFF]/g;
    return bytes.toString('latin1').replace(sequence, (found) => {
        const part = Buffer.from(found, 'latin1');
        if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(part))
            return part.toString();
        return String.fromCharCode(...[...part].map((byte) => STRAY_BASE + byte));
    });
}
function encodeWithStrays(text) {
    const bytesOf = (character) => character.search(STRAY) === 0
        ? String.fromCharCode(character.charCodeAt(0) - STRAY_BASE)
        : Buffer.from(character).toString('latin1');
    return Buffer.from(text.replace(NON_ASCII, bytesOf), 'latin1');
}
/** Whether all that is not ASCII in the text are strays. */
function isLegacy(text) {
    return text.replace(STRAY, '').search(NON_ASCII) < 0;
}
/** The text with its new characters in Windows-1252, if that has them all. */
function inCodePage(text) {
    const converted = text.replace(NON_ASCII, (character) => {
        const index = character === '\uFFFD' ? -1 : WINDOWS_1252.indexOf(character);
        return index < 0 ? character : String.fromCharCode(STRAY_BASE + 0x80 + index);
    });
    return isLegacy(converted) ? converted : text;
}
/** Reads a text file so that any edit keeps the other bytes. Show its text through `readable`. */
function decodeExactly(content) {
    const bytes = Buffer.from(content);
    const order = utf16Order(bytes);
    const inOrder = (buffer) => (order === 'big' ? buffer.swap16() : buffer);
    const encoding = order ? 'utf16le' : 'utf8';
    const hasStrays = !order && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    const text = hasStrays ? decodeWithStrays(bytes) : inOrder(bytes).toString(encoding);
    const mark = text.startsWith('\uFEFF') ? '\uFEFF' : '';
    return {
        text: text.slice(mark.length),
        encode: (changed) => hasStrays
            ? encodeWithStrays(isLegacy(text) ? inCodePage(changed) : mark + changed)
            : inOrder(Buffer.from(mark + changed, encoding)),
    };
}
/** Exactly decoded text, with its strays read as Windows-1252. */
function readable(text) {
    return text.replace(STRAY, (stray) => WINDOWS_1252.charAt(stray.charCodeAt(0) - STRAY_BASE - 0x80));
}
/** The number of the first line of exactly decoded text that is not UTF-8. */
function lineOfStray(text) {
    const index = text.search(STRAY);
    return index < 0 ? undefined : text.slice(0, index).split(/\r\n|[\r\n]/).length;
}
/** The first run of strays that is too long for a Western language, so not Windows-1252. */
function strayLetters(text) {
    return /[\uDC80-\uDCFF]{4,}/u.exec(text)?.[0];
}
/** Reads a text file as editors save it. An edit of its ASCII characters keeps all other bytes. */
function decodeText(content) {
    const { text, encode } = decodeExactly(content);
    const restore = (changed) => {
        const originals = text.matchAll(NON_ASCII);
        return changed.replace(NON_ASCII, (character) => {
            const original = originals.next().value?.[0] ?? character;
            return readable(original) === character ? original : character;
        });
    };
    return { text: readable(text), encode: (changed) => encode(restore(changed)) };
}


/***/ }),

/***/ 3916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L7: () => (/* binding */ throwTogether),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   yX: () => (/* binding */ combined),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A failure that the user can mend. Its message names the value, the place and the remedy. */
class UserError extends Error {
    name = 'UserError';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** Shows a user's value inside a message, on one line and unambiguously. */
function quote(value) {
    return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
/** The failures as one error, so that a single run shows everything there is to mend. */
function combined(failures) {
    const unexpected = failures.find((failure) => !(failure instanceof UserError));
    if (unexpected instanceof Error)
        return unexpected;
    const messages = [...new Set(failures.map(messageOf))];
    return messages.length > 0 ? new UserError(messages.join('\n')) : undefined;
}
function throwTogether(failures) {
    const error = combined(failures);
    if (error)
        throw error;
}


/***/ }),

/***/ 9148:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ remembering),
/* harmony export */   QU: () => (/* binding */ withEdits),
/* harmony export */   Ts: () => (/* binding */ diskFiles),
/* harmony export */   kQ: () => (/* binding */ readFileIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3916);



function withEdits(files, edits) {
    return {
        kind: (file) => (edits.has(file) ? 'file' : files.kind(file)),
        list: (folder) => files.list(folder),
        read: async (file) => edits.get(file) ?? (await files.read(file)),
    };
}
/** Asks only once what each path is, for files that do not change meanwhile. */
function remembering(files) {
    const kinds = new Map();
    return {
        ...files,
        kind(file) {
            if (!kinds.has(file))
                kinds.set(file, files.kind(file));
            return kinds.get(file);
        },
    };
}
/** Enough for a reader to see that a file is over the 64 MB limit, without loading gigabytes. */
const MOST_BYTES_READ = 64 * 1024 * 1024 + 1;
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        // Such as a path through a file, or a loop of links.
        return undefined;
    }
}
function readFileIfPresent(file) {
    const stat = statOf(file);
    if (!stat?.isFile())
        return undefined;
    try {
        if (stat.size <= MOST_BYTES_READ)
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
        const start = Buffer.alloc(MOST_BYTES_READ);
        const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, start);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        return start;
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${file} cannot be read (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Check its permissions.`);
    }
}
function diskFiles(root) {
    const kind = (file) => {
        const stat = statOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file));
        return stat && (stat.isDirectory() ? 'folder' : 'file');
    };
    return {
        kind,
        list: (folder) => (kind(folder) === 'folder' ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, folder)) : []),
        read: (file) => Promise.resolve(readFileIfPresent(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, file))),
    };
}


/***/ }),

/***/ 1030:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ findRepositoryRoot)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** The top of the working copy that holds `folder`, found without starting git. */
function findRepositoryRoot(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder);
    return parent === folder ? undefined : findRepositoryRoot(parent);
}


/***/ }),

/***/ 751:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NV: () => (/* binding */ withConfig),
/* harmony export */   Pk: () => (/* binding */ withSafeDirectory),
/* harmony export */   _K: () => (/* binding */ gitEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


// These would aim git at another repository than the one meant, or print credentials.
const NOT_INHERITED = /^(INPUT_.*|GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX|TRACE.*|CURL_VERBOSE))$/;
/** Adds git configuration through the environment, where no other user and no file sees it. */
function withConfig(env, entries) {
    const first = Number(env.GIT_CONFIG_COUNT ?? 0);
    const extended = { ...env };
    entries.forEach(([key, value], index) => {
        extended[`GIT_CONFIG_KEY_${first + index}`] = key;
        extended[`GIT_CONFIG_VALUE_${first + index}`] = value;
    });
    extended.GIT_CONFIG_COUNT = String(first + entries.length);
    return extended;
}
function gitEnvironment(inherited, hasTerminal) {
    const kept = Object.entries(inherited).filter(([name]) => !NOT_INHERITED.test(name));
    return withConfig({
        ...Object.fromEntries(kept),
        // Failures are recognised by git's English messages.
        LC_ALL: 'C',
        GIT_NO_REPLACE_OBJECTS: '1',
        ...(hasTerminal ? {} : { GIT_TERMINAL_PROMPT: '0' }),
    }, [
        // A hook would see the tokens, and a Composer plugin can install one.
        // git knows this name on Windows too, where Node's own is a device path.
        ['core.hooksPath', '/dev/null'],
        ['core.fsmonitor', 'false'],
        ['core.quotePath', 'false'],
        ['protocol.ext.allow', 'never'],
        ['gc.auto', '0'],
        ['maintenance.auto', 'false'],
    ]);
}
/** Lets git read a checkout that belongs to another user, as one in a container does. */
function withSafeDirectory(env, root) {
    // git compares the real path: macOS reaches /var through a link, and Windows has short names.
    const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(root).replaceAll((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), '/');
    return withConfig(env, [['safe.directory', real]]);
}


/***/ }),

/***/ 8568:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ allTips),
/* harmony export */   Mi: () => (/* binding */ branchRef),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   Rp: () => (/* binding */ nameInTheWay),
/* harmony export */   Y4: () => (/* binding */ parseRefs),
/* harmony export */   h8: () => (/* binding */ isValidRefName),
/* harmony export */   nM: () => (/* binding */ tipOf),
/* harmony export */   xY: () => (/* binding */ refComponent),
/* harmony export */   y6: () => (/* binding */ tagRef)
/* harmony export */ });
/** Reads the output of `git ls-remote --symref` and of `git show-ref --dereference`. */
function parseRefs(listing) {
    const refs = { defaultBranch: undefined, branches: new Map(), tags: new Map() };
    refs.defaultBranch = /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(listing)?.[1];
    const lines = listing.matchAll(/^([0-9a-f]+)[\t ]refs\/(heads|tags)\/([^\n^]+)(\^\{\})?$/gm);
    for (const [, id = '', kind, name = '', peeled] of lines) {
        if (kind === 'heads')
            refs.branches.set(name, id);
        else
            refs.tags.set(name, { object: (peeled && refs.tags.get(name)?.object) || id, commit: id });
    }
    return refs;
}
function branchRef(name) {
    return `refs/heads/${name}`;
}
function tagRef(name) {
    return `refs/tags/${name}`;
}
function valueOf(refs, ref) {
    const [, kind, name = ''] = /^refs\/(heads|tags)\/(.+)/.exec(ref) ?? [];
    return kind === 'heads' ? refs.branches.get(name) : refs.tags.get(name)?.object;
}
/** The name that keeps git from creating this one: `a` and `a/b` cannot both exist. */
function nameInTheWay(name, existing) {
    return [...existing].find((other) => name.startsWith(`${other}/`) || other.startsWith(`${name}/`));
}
/** The rules of `git check-ref-format`, and no leading dash. */
function isValidRefName(name) {
    return !/^$|^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(^|\/)\.|\.lock(\/|$)|[/.]$/u.test(name);
}
/** Any path as one component of a ref's name. */
function refComponent(text) {
    return encodeURIComponent(text).replace(/[.~*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
}
/** The tip of a branch, if there is a branch and the remote has it. */
function tipOf({ branches }, branch) {
    return branch === undefined ? undefined : branches.get(branch);
}
/** What all branches and tags point at, tags peeled. */
function allTips({ branches, tags }) {
    return [...new Set([...branches.values(), ...[...tags.values()].map(({ commit }) => commit)])];
}


/***/ }),

/***/ 8783:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ isOnServer),
/* harmony export */   c3: () => (/* binding */ requireAddress),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   mW: () => (/* binding */ expandTarget),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   qP: () => (/* binding */ webUrl)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);


const SHORTHAND = /^[A-Za-z0-9][\w-]*\/[\w.-]+$/;
const SCP_STYLE = /^(?:[^@/\s]+@)?(\[[^\]]+\]|[^:/\\\s]{2,}):(.*)$/;
function repositoryPath(pathname) {
    return pathname.replace(/^\/+|\/+$/g, '').replace(/\.git$/, '');
}
function parseUrl(text) {
    if (!URL.canParse(text))
        return undefined;
    const url = new URL(text);
    const located = { host: url.hostname.toLowerCase(), path: repositoryPath(url.pathname) };
    if (url.protocol === 'file:')
        return { transport: 'local', ...located, url: text };
    if (url.protocol === 'git:')
        return { transport: 'git', ...located, url: text };
    if (/^(git\+)?ssh:$/.test(url.protocol))
        return { transport: 'ssh', ...located, url: text };
    if (!/^https?:$/.test(url.protocol))
        return undefined;
    // A name alone tells git's credential helper whom to ask for, unless it is itself a token.
    const isSecret = url.password !== '' || url.username.length >= 32;
    if (!isSecret)
        return { transport: 'http', ...located, url: text };
    const login = decodeURIComponent(`${url.username}:${url.password}`);
    return { transport: 'http', ...located, url: text.replace(/\/\/[^/]*@/, '//'), login };
}
/** Undefined for what is no address, or would make git run a command. */
function parseAddress(text) {
    if (/^-|^[\w+.-]+::|\p{Cc}/u.test(text))
        return undefined;
    let address;
    const [, host, pathname = ''] = SCP_STYLE.exec(text) ?? [];
    if (text.includes('://'))
        address = parseUrl(text);
    else if (host === undefined) {
        const slashed = text.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/');
        address = { transport: 'local', host: '', path: repositoryPath(slashed), url: text };
    }
    else {
        address = {
            transport: 'ssh',
            host: host.toLowerCase(),
            path: repositoryPath(pathname),
            url: text,
        };
    }
    return address?.host.startsWith('-') ? undefined : address;
}
function requireAddress(text, place) {
    const address = parseAddress(text);
    if (address)
        return address;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(text)} in ${place} is not a usable repository. Give owner/name, an https or ssh address, or a path. Values that start with "-" and transports such as "ext::" are refused.`);
}
/** Turns `owner/name` and relative paths into something git understands from any folder. */
function expandTarget(target, serverUrl, folder) {
    if (SHORTHAND.test(target))
        return `${serverUrl}/${repositoryPath(target)}.git`;
    const isPath = parseAddress(target)?.transport === 'local' && !target.includes('://');
    return isPath ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, target) : target;
}
/** Equal for all spellings of one repository. */
function identityOf(address) {
    const isLocal = address.transport === 'local';
    return `${address.host}/${isLocal ? address.path : address.path.toLowerCase()}`;
}
function isOnServer(address, serverUrl) {
    const server = new URL(serverUrl);
    if (address.transport === 'http')
        return new URL(address.url).origin === server.origin;
    return address.transport === 'ssh' && address.host === server.hostname;
}
/** The repository's page, which is also how Packagist knows it. */
function webUrl(address) {
    if (address.transport === 'http')
        return `${new URL(address.url).origin}/${address.path}`;
    return address.transport === 'local' ? address.url : `https://${address.host}/${address.path}`;
}


/***/ }),

/***/ 6772:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ parseIdentity),
/* harmony export */   a: () => (/* binding */ ACTIONS_BOT)
/* harmony export */ });
const ACTIONS_BOT = {
    name: 'github-actions[bot]',
    email: '41898282+github-actions[bot]@users.noreply.github.com',
};
/** Reads `Name <email>`. */
function parseIdentity(text) {
    const [, name, email] = /^([^<>\p{Cc}]*[^<>\s])\s*<([^<>\s]+)>$/u.exec(text.trim()) ?? [];
    return name === undefined || email === undefined ? undefined : { name, email };
}


/***/ }),

/***/ 1772:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   So: () => (/* binding */ UTF_16),
/* harmony export */   ZF: () => (/* binding */ positionFinder),
/* harmony export */   bh: () => (/* binding */ BOM),
/* harmony export */   lr: () => (/* binding */ MAX_DEPTH),
/* harmony export */   q3: () => (/* binding */ JsonSyntaxError),
/* harmony export */   zx: () => (/* binding */ MAX_BYTES)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);

const BOM = '\uFEFF';
const MAX_BYTES = 64 * 1024 * 1024;
const MAX_DEPTH = 512;
/** Text that is not JSON. The message leaves the file's name and the position to the caller. */
class JsonSyntaxError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
    name = 'JsonSyntaxError';
    reason;
    remedy;
    line;
    column;
    constructor({ reason, remedy }, position = { line: 1, column: 1 }) {
        super(`${reason} ${remedy}`);
        this.reason = reason;
        this.remedy = remedy;
        this.line = position.line;
        this.column = position.column;
    }
}
const TOO_LARGE = {
    reason: 'The file is larger than 64 MB.',
    remedy: 'Check that it is the right file, and move bulk data out of it.',
};
const UTF_16 = {
    reason: 'The file is saved as UTF-16.',
    remedy: 'Save it as UTF-8 without a byte order mark.',
};
/** Turns offsets into positions; the lines are indexed once, on first use. */
function positionFinder(text) {
    let starts;
    return (offset) => {
        starts ??= lineStarts(text);
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = Math.ceil((low + high) / 2);
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: Math.max(offset - (starts[low] ?? 0), 0) + 1 };
    };
}
function lineStarts(text) {
    const starts = [text.startsWith(BOM) ? 1 : 0];
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1))
        starts.push(at + 1);
    return starts;
}


/***/ }),

/***/ 814:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ pathName),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Nt: () => (/* binding */ asObjects),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   _j: () => (/* binding */ asArray),
/* harmony export */   bQ: () => (/* binding */ stringsWithPaths),
/* harmony export */   eB: () => (/* binding */ asObject),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   iq: () => (/* binding */ stringEntries),
/* harmony export */   oJ: () => (/* binding */ asString)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9700);

/** Follows own keys only, so that a key named `constructor` is as absent as any other. */
function valueAt(root, path) {
    let value = root;
    for (const step of path) {
        if (Array.isArray(value))
            value = value[Number(step)];
        else if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW)(value) && Object.hasOwn(value, step))
            value = value[step];
        else
            return undefined;
    }
    return value;
}
function asString(value, fallback = '') {
    return typeof value === 'string' ? value : fallback;
}
function asObject(value) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW)(value) ? value : {};
}
function asArray(value) {
    return Array.isArray(value) ? value : [];
}
function asObjects(value) {
    return asArray(value).filter(_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW);
}
/** The strings of a list; a single string counts as a list of one. */
function asStrings(value) {
    return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'string');
}
/** The members of an object whose values are strings. */
function stringEntries(value) {
    return Object.entries(asObject(value)).filter((entry) => typeof entry[1] === 'string');
}
/** The members of an object or the items of a list, which PHP does not tell apart. */
function entriesOf(value) {
    return Array.isArray(value) ? [...value.entries()] : Object.entries(asObject(value));
}
/** Each string of a string or a list of strings, with its path. */
function stringsWithPaths(value, path) {
    if (typeof value === 'string')
        return [[value, path]];
    return asArray(value).flatMap((item, index) => typeof item === 'string' ? [[item, [...path, index]]] : []);
}
/** A path as messages show it: `authors[0].name`. */
function pathName(path) {
    const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    return steps.join('').replace(/^\./, '');
}


/***/ }),

/***/ 9700:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  q3: () => (/* reexport */ json_error/* JsonSyntaxError */.q3),
  OW: () => (/* binding */ isJsonObject),
  x5: () => (/* binding */ locate),
  fl: () => (/* binding */ locator),
  mW: () => (/* binding */ membersByKey),
  qF: () => (/* reexport */ parseJson),
  Vh: () => (/* binding */ readJson)
});

// EXTERNAL MODULE: ./src/manifest/json-error.ts
var json_error = __nccwpck_require__(1772);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
;// CONCATENATED MODULE: ./src/manifest/json-diagnosis.ts


/** Explains why parsing stopped at `offset`, preferring the habit that probably caused it. */
function diagnose(text, offset, expected) {
    const rest = text.slice(offset, offset + 40);
    if (/^(\uFFFD\uFFFD|\xFF\xFE|\xFE\xFF)?.?\0.\0/s.test(text.slice(0, 8)))
        return json_error/* UTF_16 */.So;
    if (offset === 0 && rest.startsWith(json_error/* BOM */.bh)) {
        return {
            reason: 'The file starts with a byte order mark (BOM).',
            remedy: 'Save it as UTF-8 without a byte order mark.',
        };
    }
    if (rest === '') {
        return text.trim() === ''
            ? { reason: 'The file is empty.', remedy: 'Write a JSON object into it, at least {}.' }
            : {
                reason: `The file ends where ${expected} should follow.`,
                remedy: 'Close every bracket and quote that is open.',
            };
    }
    if (/^(<{7}|={7}|>{7}|\|{7})/.test(rest)) {
        return {
            reason: 'The file holds a merge conflict marker.',
            remedy: 'Resolve the conflict and delete the markers.',
        };
    }
    if (/^(`{3}|~{3})/.test(rest)) {
        return {
            reason: 'The file holds a Markdown code fence, probably pasted along with the JSON.',
            remedy: `Delete the lines that start with ${rest.slice(0, 3)}.`,
        };
    }
    if (/^(\/[/*]|#)/.test(rest)) {
        return { reason: 'JSON does not allow comments.', remedy: 'Delete the comment.' };
    }
    if (/^[\u2018-\u201F\u00AB\u00BB]/.test(rest)) {
        return {
            reason: `JSON does not allow smart quotes such as ${rest.charAt(0)}.`,
            remedy: 'Use straight double quotes (").',
        };
    }
    if (rest.startsWith("'")) {
        return { reason: 'JSON does not allow single quotes.', remedy: 'Use double quotes (").' };
    }
    if (/^[\p{Z}\p{C}]/u.test(rest)) {
        return {
            reason: `The invisible character ${codePointName(rest)} stands where ${expected} should be.`,
            remedy: 'Delete it, or replace it with an ordinary space.',
        };
    }
    const found = /^(?:[\w.+-]+|"[^"\r\n]*"|.)/su.exec(rest)?.[0] ?? rest;
    return {
        reason: `Expected ${expected}, but found ${(0,errors/* quote */.hD)(found)}.`,
        remedy: 'Look for a missing or surplus comma, quote or bracket here or just before.',
    };
}
/** Explains the character at which a string stopped being valid. */
function diagnoseInString(text, start, offset) {
    const character = text.charAt(offset);
    if (character === '\\') {
        return {
            reason: `${text.slice(offset, offset + 2).replace(/\p{C}/gu, '')} is not a JSON escape.`,
            remedy: 'Write a backslash as \\\\, and a character code as \\u with four hex digits.',
        };
    }
    if (character !== '' && !'\r\n'.includes(character)) {
        return {
            reason: `A string holds the control character ${codePointName(character)}.`,
            remedy: 'Delete it, or write it as an escape such as \\t.',
        };
    }
    return /[\u201C\u201D]/.test(text.slice(start, offset))
        ? { reason: 'A string is closed by a smart quote.', remedy: 'Use a straight double quote (").' }
        : {
            reason: 'A string is not closed on its line.',
            remedy: 'Add the closing quote, and write a line break as \\n.',
        };
}
function codePointName(text) {
    return `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

;// CONCATENATED MODULE: ./src/manifest/json-parser.ts


const WHITESPACE = /[ \t\r\n]*/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const PLAIN_CHARACTERS = /[^"\\\x00-\x1F]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;
/** Parses as strictly as PHP does, and keeps key order, duplicates, number text and offsets. */
function parseJson(text, { allowBom = false } = {}) {
    if (Buffer.byteLength(text) > json_error/* MAX_BYTES */.zx)
        throw new json_error/* JsonSyntaxError */.q3(json_error/* TOO_LARGE */.PH);
    return new Parser(text, allowBom && text.startsWith(json_error/* BOM */.bh) ? 1 : 0).document();
}
class Parser {
    text;
    offset;
    constructor(text, offset) {
        this.text = text;
        this.offset = offset;
    }
    document() {
        const root = this.value(0);
        if (this.peek() !== '')
            this.unexpected('the end of the file');
        return root;
    }
    value(depth) {
        const first = this.peek();
        const start = this.offset;
        if (first === '"')
            return this.string();
        if (first === '{') {
            const members = this.list('}', depth, () => this.member(depth + 1));
            return { kind: 'object', members, start, end: this.offset };
        }
        if (first === '[') {
            const items = this.list(']', depth, () => this.value(depth + 1));
            return { kind: 'array', items, start, end: this.offset };
        }
        if (this.skip(NUMBER)) {
            return { kind: 'number', text: this.text.slice(start, this.offset), start, end: this.offset };
        }
        if (!this.skip(LITERAL))
            this.unexpected('a value');
        const value = first === 'n' ? null : first === 't';
        return { kind: 'literal', value, start, end: this.offset };
    }
    list(closer, depth, readEntry) {
        if (depth >= json_error/* MAX_DEPTH */.lr) {
            this.fail({
                reason: `The JSON is nested more than ${json_error/* MAX_DEPTH */.lr} levels deep.`,
                remedy: 'Flatten it.',
            });
        }
        this.offset++;
        const entries = [];
        while (this.peek() !== closer) {
            if (entries.length > 0)
                this.comma(closer);
            entries.push(readEntry());
        }
        this.offset++;
        return entries;
    }
    comma(closer) {
        if (this.peek() !== ',')
            this.unexpected(`a comma or ${closer}`);
        const comma = this.offset++;
        if (this.peek() === closer) {
            this.fail({ reason: 'JSON does not allow a trailing comma.', remedy: 'Delete it.' }, comma);
        }
    }
    member(depth) {
        if (this.peek() !== '"')
            this.unexpected('a key in double quotes');
        const key = this.string();
        if (this.peek() !== ':')
            this.unexpected('a colon');
        this.offset++;
        return { key, value: this.value(depth) };
    }
    string() {
        const start = this.offset++;
        let isEscaped = false;
        this.skip(PLAIN_CHARACTERS);
        while (this.text[this.offset] !== '"') {
            if (!this.skip(ESCAPE))
                this.fail(diagnoseInString(this.text, start, this.offset));
            isEscaped = true;
            this.skip(PLAIN_CHARACTERS);
        }
        const end = ++this.offset;
        const value = isEscaped ? this.unescape(start, end) : this.text.slice(start + 1, end - 1);
        return { kind: 'string', value, start, end };
    }
    unescape(start, end) {
        const value = JSON.parse(this.text.slice(start, end));
        if (!/\p{Surrogate}/u.test(value))
            return value;
        const reason = 'A \\u escape in this string is half of a surrogate pair.';
        return this.fail({ reason, remedy: 'Write the character itself, or both halves.' }, start);
    }
    /** The next character that is not white space, or '' at the end. */
    peek() {
        if (this.text.charCodeAt(this.offset) <= 0x20)
            this.skip(WHITESPACE);
        return this.text.charAt(this.offset);
    }
    skip(pattern) {
        pattern.lastIndex = this.offset;
        if (!pattern.test(this.text))
            return false;
        this.offset = pattern.lastIndex;
        return true;
    }
    unexpected(expected) {
        return this.fail(diagnose(this.text, this.offset, expected));
    }
    fail(diagnosis, offset = this.offset) {
        throw new json_error/* JsonSyntaxError */.q3(diagnosis, (0,json_error/* positionFinder */.ZF)(this.text)(offset));
    }
}

;// CONCATENATED MODULE: ./src/manifest/json.ts




/** Beyond this length a text is checked for size and depth before any value is built from it. */
const QUICK_READ_LENGTH = 2_000_000;
function isJsonObject(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** The plain value of a JSON text, with the errors of `parseJson`. */
function readJson(text, options = {}) {
    const body = options.allowBom && text.startsWith(json_error/* BOM */.bh) ? text.slice(1) : text;
    const value = readQuickly(body);
    if (value !== undefined)
        return value;
    parseJson(text, options);
    return JSON.parse(body);
}
/** The native parser is many times faster on a lock file, but more lenient than PHP's. */
function readQuickly(text) {
    if (text.length > QUICK_READ_LENGTH || /\\ud[89a-f]/i.test(text))
        return undefined;
    try {
        const value = JSON.parse(text);
        return isDeeperThan(json_error/* MAX_DEPTH */.lr, value) ? undefined : value;
    }
    catch {
        return undefined;
    }
}
function isDeeperThan(levels, value) {
    if (typeof value !== 'object' || value === null)
        return false;
    return levels === 0 || Object.values(value).some((child) => isDeeperThan(levels - 1, child));
}
/** Where the key or item at `path` starts, or else its nearest ancestor that exists. */
function locate(text, path) {
    return locator(text)(path);
}
/** `locate` for many paths in one text, which is parsed at most once. */
function locator(text, root) {
    const positionOf = (0,json_error/* positionFinder */.ZF)(text);
    const indexes = new Map();
    const memberOf = (node, key) => {
        if (!indexes.has(node))
            indexes.set(node, membersByKey(node));
        return indexes.get(node)?.get(key);
    };
    return (path) => {
        let node = (root ??= parseJson(text, { allowBom: true }));
        let offset = node.start;
        for (const step of path) {
            const member = node.kind === 'object' ? memberOf(node, String(step)) : undefined;
            const child = node.kind === 'array' ? node.items[Number(step)] : member?.value;
            if (!child)
                break;
            offset = (member?.key ?? child).start;
            node = child;
        }
        return positionOf(offset);
    };
}
/** As in PHP and JavaScript, a repeated key keeps its first place and its last value. */
function membersByKey(node) {
    return new Map(node.members.map((member) => [member.key.value, member]));
}


/***/ }),

/***/ 8431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _K: () => (/* binding */ isOutside),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   ts: () => (/* binding */ cleanPath),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   ux: () => (/* binding */ within)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

// Paths inside the core are posix, relative to the repository root, and '.' for the root itself.
function cleanPath(typed) {
    const normal = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(typed.trim().replaceAll('\\', '/'));
    return normal.replace(/(?<=.)\/+$/, '');
}
function joinPath(...parts) {
    return cleanPath(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(...parts));
}
/** `target` as seen from `base`; both are absolute paths of this machine. */
function relativePath(base, target) {
    return cleanPath(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(base, target));
}
function isOutside(relative) {
    return relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(relative);
}
/** `file` as seen from `folder`, or undefined when it lies elsewhere. */
function within(folder, file) {
    if (folder === '.')
        return isOutside(file) ? undefined : file;
    if (file === folder)
        return '.';
    return file.startsWith(`${folder}/`) ? file.slice(folder.length + 1) : undefined;
}


/***/ }),

/***/ 5622:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ld: () => (/* binding */ progressLines),
/* harmony export */   wZ: () => (/* binding */ reportAnnouncement),
/* harmony export */   zc: () => (/* binding */ reportDone)
/* harmony export */ });
function reportDone(reporter, message) {
    if (reporter.done)
        reporter.done(message);
    else
        reporter.info(message);
}
function reportAnnouncement(reporter, message) {
    if (message === undefined)
        return;
    reporter.info(message);
    reporter.announcement?.(message);
}
const PROGRESS_LINE_INTERVAL_MS = 5000;
/** Progress for a log, where a bar cannot be redrawn: a line now and then. */
function progressLines(write) {
    let lastLine;
    return (label, done, total) => {
        const now = Date.now();
        lastLine = done < total ? (lastLine ?? now) : undefined;
        if (lastLine === undefined || now - lastLine < PROGRESS_LINE_INTERVAL_MS)
            return;
        lastLine = now;
        write(`${label}: ${done} of ${total}`);
    };
}


/***/ }),

/***/ 6897:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BE: () => (/* binding */ LABEL_LEVELS),
/* harmony export */   OQ: () => (/* binding */ USUAL_CHANGELOG),
/* harmony export */   c7: () => (/* binding */ SPLIT_MODES),
/* harmony export */   o3: () => (/* binding */ TYPE_EFFECTS),
/* harmony export */   xg: () => (/* binding */ UNCHANGED_POLICIES)
/* harmony export */ });
/** The one changelog that need not exist. */
const USUAL_CHANGELOG = 'CHANGELOG.md';
const LABEL_LEVELS = ['none', 'patch', 'minor', 'major'];
const SPLIT_MODES = ['auto', 'history', 'snapshot'];
const UNCHANGED_POLICIES = ['tag', 'skip-patch', 'skip'];
/** What a commit type asks for: a level, a line in the notes (`none`), or not even that. */
const TYPE_EFFECTS = ['major', 'minor', 'patch', 'none', 'hidden'];


/***/ }),

/***/ 775:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ZM: () => (/* binding */ readOwnJson),
/* harmony export */   g2: () => (/* binding */ CONFIG_FILE),
/* harmony export */   sb: () => (/* binding */ readSettings),
/* harmony export */   xe: () => (/* binding */ givenText)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6266);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3916);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9148);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9700);
/* harmony import */ var _setting_types_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7905);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7100);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5740);








const CONFIG_FILE = 'composer-release.json';
/** Reads JSON that belongs to this tool or to one it imports from, in UTF-8 or UTF-16. */
function readOwnJson(bytes, file) {
    const { text } = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeExactly */ .lc)(bytes);
    const line = (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfStray */ .RV)(text);
    if (line !== undefined) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${file}, line ${line}: This line is not UTF-8. Save the file as UTF-8.`);
    }
    try {
        return { text, value: (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readJson */ .Vh)(text) };
    }
    catch (error) {
        if (!(error instanceof _manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .JsonSyntaxError */ .q3))
            throw error;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${file}, line ${error.line}, column ${error.column}: ${error.message}`);
    }
}
function readConfigFile(folder, named, readFile) {
    const file = named ?? CONFIG_FILE;
    const bytes = readFile(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(folder, file));
    if (bytes === undefined) {
        if (file === CONFIG_FILE)
            return { values: {}, placeOf: () => file };
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`The config file ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .quote */ .hD)(file)} does not exist in ${folder}. Correct the config setting, or leave it out.`);
    }
    const { text, value } = readOwnJson(bytes, file);
    if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .isJsonObject */ .OW)(value)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(`${file} must hold a JSON object, such as { "split-mode": "auto" }.`);
    }
    return { values: value, placeOf: (key) => `${file}, line ${(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(text, [key]).line}` };
}
function checkConfigKey(key, place) {
    if (key === '$schema')
        return;
    const [name, declaration] = _settings_js__WEBPACK_IMPORTED_MODULE_5__/* .DECLARATIONS */ .UJ.find(([each]) => each === key) ?? [];
    if (name === undefined || declaration === undefined) {
        const known = _settings_js__WEBPACK_IMPORTED_MODULE_5__/* .DECLARATIONS */ .UJ.filter(([, { scope }]) => scope === undefined);
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownKey */ .a)(key, place, known.map(([each]) => each));
    }
    if (declaration.scope === undefined)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_7__/* .UserError */ .yo(declaration.scope === 'secret'
        ? `"${key}" in ${place} is a secret and must not be in a file. Remove it, and pass it as an input or as ${(0,_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .secretVariable */ .HV)(name)}.`
        : `"${key}" in ${place} cannot be a config key. Pass it as an input or a flag.`);
}
/** A setting's value, where an empty input counts as not given. */
function givenValue({ values }, name) {
    const value = values[name];
    return typeof value === 'string' ? value.trim() || undefined : (value ?? undefined);
}
/** A setting that is needed before the others are read. */
function givenText(given, name) {
    const value = givenValue(given, name);
    return typeof value === 'string' ? value : undefined;
}
/** Input or flag, then the config file in `folder`, then the default. */
function readSettings(given, folder, readFile = _files_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileIfPresent */ .kQ) {
    const config = folder === undefined
        ? { values: {}, placeOf: () => CONFIG_FILE }
        : readConfigFile(folder, givenText(given, 'config'), readFile);
    const failures = [];
    const attempt = (read) => {
        try {
            return read();
        }
        catch (error) {
            failures.push(error);
            return undefined;
        }
    };
    const fromFile = new Map();
    for (const key of Object.keys(config.values))
        attempt(() => checkConfigKey(key, config.placeOf(key)));
    const entries = _settings_js__WEBPACK_IMPORTED_MODULE_5__/* .DECLARATIONS */ .UJ.map(([name, { type, scope, default: fallback }]) => {
        const parse = (value, place) => value === undefined || value === null ? undefined : attempt(() => type.parse(value, place()));
        const stored = scope === undefined && config.values[name] !== '' ? config.values[name] : undefined;
        fromFile.set(name, parse(stored, () => `"${name}" in ${config.placeOf(name)}`));
        const value = parse(givenValue(given, name), () => given.describe(name)) ??
            fromFile.get(name) ??
            parse(given.defaults?.[name] ?? fallback, () => name);
        return [(0,_setting_types_js__WEBPACK_IMPORTED_MODULE_4__/* .camelCase */ .xQ)(name), value];
    });
    (0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .throwTogether */ .L7)(failures);
    const settings = Object.fromEntries(entries);
    const stored = fromFile.get('packages') ?? [];
    return { settings, packageOptions: [...new Set([...stored, ...settings.packages])] };
}


/***/ }),

/***/ 7905:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ splitTargets),
/* harmony export */   B3: () => (/* binding */ tagPrefix),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   IC: () => (/* binding */ ruleId),
/* harmony export */   Kx: () => (/* binding */ PLACEHOLDER),
/* harmony export */   MV: () => (/* binding */ person),
/* harmony export */   NS: () => (/* binding */ packageEntry),
/* harmony export */   Tp: () => (/* binding */ actionAddress),
/* harmony export */   Z6: () => (/* binding */ commitTypes),
/* harmony export */   l3: () => (/* binding */ labelNames),
/* harmony export */   s$: () => (/* binding */ filePath),
/* harmony export */   uP: () => (/* binding */ versionFiles),
/* harmony export */   xQ: () => (/* binding */ camelCase),
/* harmony export */   y: () => (/* binding */ exactVersion)
/* harmony export */ });
/* unused harmony export PACKAGE_KEYS */
/* harmony import */ var _git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8783);
/* harmony import */ var _git_signing_identity_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6772);
/* harmony import */ var _git_refs_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(8568);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9700);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8431);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8992);
/* harmony import */ var _validate_rules_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7093);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(548);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(6897);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(5740);










/** What stands for the version, or a part of it, in a pattern. */
const PLACEHOLDER = /\{(version|stable|major|minor|patch|id|extra)\}/;
const filePath = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('path', (typed) => (typed ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(typed) : undefined), 'Give a path.');
const exactVersion = {
    ..._value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq,
    hint: 'version',
    parse: (value, place) => (0,_version_version_js__WEBPACK_IMPORTED_MODULE_6__/* .requireVersion */ .eU)(_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq.parse(value, place), place),
};
const person = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('name <email>', _git_signing_identity_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIdentity */ .J, 'Write it as "Name <email>".');
const tagPrefix = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('prefix', (typed) => ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_8__/* .isValidRefName */ .h8)(`${typed}1.0.0`) ? typed : undefined), 'Use only characters that git allows in a tag, as in "sdk-v".');
const webAddress = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('url', (typed) => (/^https?:\/\//.test(typed) && URL.canParse(typed) ? typed : undefined), 'Give an address that starts with https://.');
const actionAddress = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('owner/name@ref', (typed) => (/^[\w.-]+\/[\w.-]+@[\w./-]+$/.test(typed) ? typed : undefined), 'Write it as in "acme/composer-release@v1".');
const ruleId = {
    hint: 'rule',
    schema: { enum: Object.keys(_validate_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y) },
    parse(value, place) {
        const id = _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq.parse(value, place).toLowerCase();
        if (Object.hasOwn(_validate_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y, id))
            return id;
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(value, place, (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(id, Object.keys(_validate_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y)) || 'Give the id that validate shows beside a problem.');
    },
};
const branchName = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('branch', (typed) => ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_8__/* .isValidRefName */ .h8)(typed) ? typed : undefined), 'Give a name that git allows for a branch.');
const insideFolder = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('path', (typed) => {
    const path = (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(typed.replace(/^\/+/, ''));
    return /^\.\.?(\/|$)|^!/.test(path) ? undefined : path;
}, "Give a path or glob inside the package's folder.");
const groupName = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .checked */ .KD)('name', (typed) => ((0,_git_refs_js__WEBPACK_IMPORTED_MODULE_8__/* .isValidRefName */ .h8)(typed) ? typed : undefined), 'Use only characters that git allows in a tag, as in "contracts".');
const versionFiles = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('file[ => pattern]', (file, pattern, place) => {
    const texts = pattern?.split(PLACEHOLDER).filter((_, index) => index % 2 === 0) ?? [];
    if (pattern && (texts.length < 2 || texts.join('') === '')) {
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(pattern, place, `Write the text around the version, as in "VERSION = '{version}'".`);
    }
    return { file: filePath.parse(file, place), pattern: pattern || undefined };
});
const PACKAGE_KEYS = {
    path: { type: filePath, description: 'A folder, a glob or a manifest file.' },
    'split-mode': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_9__/* .SPLIT_MODES */ .c7), description: 'Overrides `split-mode`.' },
    exclude: {
        type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(insideFolder),
        description: 'Paths or globs inside the folder that its mirror does not get.',
    },
    branch: { type: branchName, description: "The mirror's branch, if it has another name." },
    versioned: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .flag */ .Jt, description: '`false`: mirrored, but never edited or tagged.' },
    group: {
        type: groupName,
        description: 'The group whose version it shares. Default: the main group.',
    },
    'tag-prefix': {
        type: tagPrefix,
        description: "For its group's tags on origin. Default: `<group>/v`.",
    },
    'version-files': {
        type: versionFiles,
        description: "Files with its group's version, inside its folder or else the working directory.",
    },
};
const packageEntry = {
    hint: 'folder',
    schema: {
        anyOf: [
            _value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .text */ .Qq.schema,
            {
                type: 'object',
                required: ['path'],
                additionalProperties: false,
                properties: Object.fromEntries(Object.entries(PACKAGE_KEYS).map(([key, { type, description }]) => [
                    key,
                    { description, ...type.schema },
                ])),
            },
        ],
    },
    parse(value, place) {
        if (!(0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_2__/* .isJsonObject */ .OW)(value))
            return { path: filePath.parse(value, place) };
        const options = Object.entries(value).map(([key, given]) => {
            if (!Object.hasOwn(PACKAGE_KEYS, key))
                throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .unknownKey */ .a)(key, place, Object.keys(PACKAGE_KEYS));
            const { type } = PACKAGE_KEYS[key];
            return [camelCase(key), type.parse(given, `"${key}" in ${place}`)];
        });
        if (value.path === undefined)
            throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(value, place, 'Add "path" to it.');
        return Object.fromEntries(options);
    },
};
const splitTargets = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('folder => repository', (folder, repository, place) => {
    if (!folder || !repository) {
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(folder, place, 'Write "folder => repository", as in "packages/* => acme/{dir}".');
    }
    const placeholder = /\{(?!dir\}|name\})[^}]*\}?/.exec(repository)?.[0];
    if (placeholder)
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(placeholder, place, 'The placeholders are {dir} and {name}.');
    (0,_git_remote_address_js__WEBPACK_IMPORTED_MODULE_0__/* .requireAddress */ .c3)(repository, place);
    return { folder: (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .cleanPath */ .ts)(folder), repository };
});
const labelNames = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('level => label', (level, label, place) => {
    if (!label)
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(level, place, 'Write "level => label", as in "major => breaking".');
    return [(0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_9__/* .LABEL_LEVELS */ .BE).parse(level, place), label];
});
const commitTypes = (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .pairsOf */ .fq)('type => effect', (type, effect, place) => {
    if (!effect || !/^[a-z][a-z\d-]*$/i.test(type))
        throw (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .invalid */ .Gq)(type, place, 'Write "type => effect", as in "deps => patch", without a scope or a colon.');
    return [type.toLowerCase(), (0,_value_types_js__WEBPACK_IMPORTED_MODULE_7__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_9__/* .TYPE_EFFECTS */ .o3).parse(effect, place)];
});
function camelCase(name) {
    return name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
}


/***/ }),

/***/ 7100:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ secretVariable),
/* harmony export */   Lo: () => (/* binding */ COMMANDS),
/* harmony export */   UJ: () => (/* binding */ DECLARATIONS),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
/* unused harmony export ACTION_COMMANDS */
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6897);
/* harmony import */ var _setting_types_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7905);
/* harmony import */ var _value_types_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5740);



const COMMANDS = {
    release: 'Validate, bump, run Composer, commit, tag, push and update the mirrors.',
    validate: "Check the manifests, their locks and the monorepo's consistency.",
    split: 'Update the mirrors for the checked-out branch or tag.',
    inspect: 'Report the packages, the current version and the next one.',
    composer: 'Run the `composer` lines.',
    setup: "Run packages' install actions.",
    init: 'Write composer-release.json and the workflows for this repository.',
};
const ACTION_COMMANDS = Object.keys(COMMANDS).filter((name) => name !== 'init');
const RELEASE = ['release'];
const NEXT_VERSION = ['release', 'inspect'];
const PUBLISHING = ['release', 'split'];
const CHECKING = ['release', 'validate'];
const RUNNING = ['release', 'composer'];
const FINDING = ['release', 'validate', 'split', 'inspect', 'composer'];
const secret = { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, scope: 'secret', commands: PUBLISHING };
/** Every setting, once. Inputs, flags, config keys, the schema and the manual derive from this. */
// prettier-ignore
const SETTINGS = {
    bump: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['auto', 'major', 'minor', 'patch']), default: 'auto', commands: NEXT_VERSION,
        description: 'The part of the version to raise. `auto` decides from labels and commit messages.' },
    version: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .exactVersion */ .y, commands: ['release', 'split', 'inspect'],
        description: 'An exact version, with or without `v`; wins over `bump`. For `split`, the tag to mirror.' },
    prerelease: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['none', 'alpha', 'beta', 'rc']), default: 'none', commands: NEXT_VERSION,
        description: 'Release a prerelease of this stage.' },
    'fallback-bump': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['none', 'patch', 'minor', 'major']), default: 'none', commands: NEXT_VERSION,
        description: 'What `auto` does when there are changes but none asks for a release.' },
    labels: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .labelNames */ .l3, default: '', commands: NEXT_VERSION,
        description: 'Your own names for the `release:<level>` labels, one `level => label` per line.' },
    'commit-types': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .commitTypes */ .Z6, default: '', commands: NEXT_VERSION,
        description: 'What a commit type asks for, one `type => effect` per line: `major`, `minor`, `patch`, `none` or `hidden`.' },
    branches: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), default: '', commands: PUBLISHING,
        description: 'Branches or globs that stable versions may come from, and that may move a package\'s own `branch`. Default: the default branch, and those named like `3.4`, `13.x` or `v2`.' },
    'ignore-tags': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), default: '', commands: ['release', 'split', 'inspect', 'validate'],
        description: 'Tags or globs, on origin and the mirrors, that do not count as releases.' },
    versioning: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['shared', 'independent']), default: 'shared', commands: FINDING,
        description: '`independent` gives each package without a `group`, the root aside, a version of its own.' },
    unchanged: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .UNCHANGED_POLICIES */ .xg), default: 'tag', commands: PUBLISHING,
        description: 'Whether a mirror whose folder has not changed since its last tag gets the new one. `skip-patch` skips it in patch releases only.' },
    'next-dev': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['none', 'patch', 'minor']), default: 'none', commands: RELEASE,
        description: 'After the release, a further commit moves the declared versions on to the next `-dev`.' },
    'tag-prefix': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .tagPrefix */ .B3, commands: ['release', 'split', 'inspect'],
        description: "The text before the number in tags, such as `sdk-v`, or `none`. Default: the repository's habit, at first `v`." },
    packages: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .packageEntry */ .NS), default: '', commands: FINDING,
        description: 'A folder, glob or manifest per line; may be linked repositories such as `../lib-a`. Default: the root package.' },
    'split-targets': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .splitTargets */ .$e, default: '', commands: FINDING,
        description: 'One `folder => repository` per line, such as `packages/* => acme/{dir}`.' },
    'split-mode': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .SPLIT_MODES */ .c7), default: 'auto', commands: PUBLISHING,
        description: '`history` publishes every commit, `snapshot` one per update. `auto` keeps history only where a mirror has it.' },
    only: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .filePath */ .s$), default: '', commands: ['release', 'split', 'inspect'],
        description: 'Limits a release to these groups, named by group or folder, and `split` to these packages.' },
    local: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: ['split'],
        description: "Write HEAD's split commits into the local repository, and contact no mirror." },
    constraints: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['as-needed', 'always', 'lockstep', 'pin', 'off']), default: 'as-needed', commands: RELEASE,
        description: 'When to raise constraints on siblings. `lockstep` starts them at each release; `pin` makes those on a branch exact in the tag.' },
    'version-files': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .versionFiles */ .uP, default: '', commands: NEXT_VERSION,
        description: "More files to update: `VERSION`, or `src/App.php => VERSION = '{version}'`." },
    'add-version': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: RELEASE,
        description: 'Add `version` to manifests that lack it.' },
    changelog: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .filePath */ .s$, default: _choices_js__WEBPACK_IMPORTED_MODULE_2__/* .USUAL_CHANGELOG */ .OQ, commands: RELEASE,
        description: 'The changelog to update, or `none`. Only the default one need not exist.' },
    'commit-message': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .checked */ .KD)('text', (typed) => typed || undefined, 'Give a message.'), default: 'Release {tag}', commands: RELEASE,
        description: "The release commit's message; `{tag}` and `{version}` are filled in." },
    author: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .person */ .MV, commands: PUBLISHING,
        description: "`Name <email>` for commits and tags. Default: a GPG key's owner, git's user, or github-actions[bot]." },
    composer: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)({ ..._value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, hint: 'line' }), default: '', commands: RUNNING,
        description: 'Composer command lines, such as `run-script test`. A release runs them before its commit.' },
    'composer-in': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['root', 'packages']), default: 'root', commands: RUNNING,
        description: 'Run the `composer` lines in the working directory, or in each Composer package.' },
    'commit-paths': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .filePath */ .s$), default: '', commands: RELEASE,
        description: 'Untracked or ignored paths, such as built assets, that join the release commit.' },
    strict: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: CHECKING,
        description: 'Warnings fail.' },
    'composer-validate': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: CHECKING,
        description: 'Also ask the real `composer validate`.' },
    'check-publish': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Check what a published package needs, such as a name and a description.' },
    'check-lock': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Count a stale or incomplete composer.lock as an error.' },
    'check-version': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Warn about a `version` key in composer.json.' },
    'check-constraints': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: CHECKING,
        description: 'Warn about unbound and exact constraints.' },
    'ignore-rules': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .ruleId */ .IC), default: '', commands: CHECKING,
        description: 'Validation rules to switch off, by id.' },
    publish: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['push', 'pull-request']), default: 'push', commands: RELEASE,
        description: 'Push the release commit, or propose it in a pull request and tag it once merged.' },
    'github-release': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'true', commands: RELEASE,
        description: 'Create a GitHub Release, when there is a token and `origin` is on the GitHub server.' },
    'release-draft': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: RELEASE,
        description: 'Leave the GitHub Release as a draft, so that a later step can attach files and publish it.' },
    'mirror-releases': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: RELEASE,
        description: 'Also create the Release, with the same notes, on mirrors and linked repositories.' },
    'packagist-user': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, commands: PUBLISHING,
        description: 'With `packagist-token`: ask Packagist to update each Composer package.' },
    'packagist-url': { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .webAddress */ .Dy, commands: PUBLISHING,
        description: "The address of your own Packagist. Default: the public one." },
    'dry-run': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', commands: ['release', 'split', 'composer', 'setup', 'init'],
        description: 'Run every check and show the diff and the plan, but change nothing.' },
    'network-timeout': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA, default: '120', commands: PUBLISHING,
        description: 'How long to retry one git operation. Half of it without any output counts as a stall.' },
    'ssh-known-hosts': { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq), default: '', commands: PUBLISHING,
        description: "`known_hosts` lines for SSH servers other than github.com." },
    token: { ...secret, commands: ['release', 'split', 'inspect', 'validate'],
        description: "For `origin` and the API. Default: the workflow's own token." },
    'split-token': { ...secret, commands: ['release', 'split', 'inspect', 'validate'],
        description: 'For mirrors and linked repositories. Default: `token`, on the GitHub server only.' },
    'split-ssh-keys': { ...secret,
        description: 'One private key for all mirrors, or several, each after a line that names its repository.' },
    'signing-key': { ...secret,
        description: 'An SSH or GPG private key that signs the new commits and tags.' },
    'signing-passphrase': { ...secret,
        description: 'The passphrase of a GPG `signing-key`.' },
    'packagist-token': { ...secret,
        description: "The Packagist user's API token; the safe one is enough." },
    package: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, scope: 'run', commands: ['setup'],
        description: 'The package to set up, or `all`. Without it, `setup` lists what it finds.' },
    reset: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt, default: 'false', scope: 'run', commands: ['setup', 'init'],
        description: 'Do it again, and overwrite the files that exist.' },
    action: { type: _setting_types_js__WEBPACK_IMPORTED_MODULE_0__/* .actionAddress */ .Tp, default: 'OWNER/composer-release@v1', scope: 'run', commands: ['init'],
        description: 'Where the workflows that `init` writes get this action from.' },
    workflows: { type: (0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['tag-on-merge', 'release-pull-request', 'split'])), default: '', scope: 'run', commands: ['init'],
        description: 'Workflows that act on every push, for `init` to write too: `tag-on-merge`, `release-pull-request` or `split`.' },
    'working-directory': { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, default: '.', scope: 'run', commands: [...FINDING, 'setup', 'init'],
        description: "The project's folder. All other paths are relative to it." },
    config: { type: _value_types_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq, scope: 'run', commands: [...FINDING, 'init'],
        description: 'The config file. Default: `composer-release.json`, if it exists.' },
};
const DECLARATIONS = Object.entries(SETTINGS);
/** The environment variable that gives a secret to the CLI. */
function secretVariable(name) {
    return name === 'token' ? 'GITHUB_TOKEN' : name.toUpperCase().replaceAll('-', '_');
}


/***/ }),

/***/ 5740:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gq: () => (/* binding */ invalid),
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   KD: () => (/* binding */ checked),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   fq: () => (/* binding */ pairsOf)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3916);
/* harmony import */ var _manifest_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9700);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8992);



function invalid(value, place, remedy) {
    const shown = typeof value === 'string' ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(value) : JSON.stringify(value).slice(0, 200);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${shown} is not valid for ${place}. ${remedy}`);
}
const text = {
    hint: 'text',
    schema: { type: 'string' },
    parse(value, place) {
        if (typeof value === 'string')
            return value.trim();
        throw invalid(value, place, 'Write it as text in double quotes.');
    },
};
/** Text that `read` turns into a value, or refuses with undefined. */
function checked(hint, read, remedy) {
    return {
        ...text,
        hint,
        parse(value, place) {
            const parsed = read(text.parse(value, place));
            if (parsed === undefined)
                throw invalid(value, place, remedy);
            return parsed;
        },
    };
}
function choice(values) {
    return {
        hint: values.join('|'),
        schema: { enum: [...values] },
        parse(value, place) {
            const typed = typeof value === 'string' ? value.trim().toLowerCase() : JSON.stringify(value);
            const chosen = values.find((each) => each === typed);
            if (chosen !== undefined)
                return chosen;
            throw invalid(value, place, `${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(typed, values)} Choose from ${values.join(', ')}.`.trim());
        },
    };
}
const flag = {
    hint: undefined,
    schema: { type: 'boolean' },
    parse: (value, place) => choice(['true', 'false']).parse(value, place) === 'true',
};
const seconds = {
    hint: 'seconds',
    schema: { type: 'number', minimum: 1, maximum: 86400 },
    parse(value, place) {
        const number = typeof value === 'string' || typeof value === 'number' ? Number(value) : NaN;
        if (number >= 1 && number <= 86400)
            return number;
        throw invalid(value, place, 'Give a number of seconds from 1 to 86400.');
    },
};
/** One item per line of an input, or per element of a JSON array. */
function listOf(item) {
    return {
        hint: item.hint,
        isList: true,
        schema: { anyOf: [{ type: 'array', items: item.schema }, { type: 'string' }] },
        parse(value, place) {
            const items = (Array.isArray(value) ? value : [value]).flatMap((each) => typeof each === 'string'
                ? (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .nonEmptyLines */ .yw)(each).filter((line) => !line.startsWith('#'))
                : [each]);
            return items.map((each) => item.parse(each, place));
        },
    };
}
/** Lines of `left => right`, which the config file may also give as an object. */
function pairsOf(hint, read) {
    const lines = listOf({
        ...text,
        hint,
        parse(value, place) {
            const [, left = '', right] = /^(.*?)\s*(?:=>\s*(.*))?$/s.exec(text.parse(value, place)) ?? [];
            return read(left, right, place);
        },
    });
    const asObject = { type: 'object', additionalProperties: { type: 'string' } };
    return {
        ...lines,
        schema: { anyOf: [asObject, { type: 'array', items: text.schema }, text.schema] },
        parse: (value, place) => (0,_manifest_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isJsonObject */ .OW)(value)
            ? Object.entries(value).map(([left, right]) => read(left.trim(), text.parse(right, place), place))
            : lines.parse(value, place),
    };
}
function unknownKey(key, place, known) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(key)} is not a known key in ${place}. ${(0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(key, known) || 'Remove it, or look the name up in the list of settings.'}`);
}


/***/ }),

/***/ 8992:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ withoutWorkflowCommands),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Uo: () => (/* binding */ escapeStart),
/* harmony export */   VV: () => (/* binding */ escapeInline),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   ed: () => (/* binding */ textTable),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   g7: () => (/* reexport safe */ _encoding_js__WEBPACK_IMPORTED_MODULE_1__.g7),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   p7: () => (/* binding */ markdownText),
/* harmony export */   yw: () => (/* binding */ nonEmptyLines)
/* harmony export */ });
/* unused harmony export filledColumns */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3916);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6266);



function nonEmptyLines(text) {
    return text
        .split(/\r\n|[\r\n]/)
        .map((line) => line.trim())
        .filter((line) => line !== '');
}
/** Replaces what could steer a terminal or hide text; tabs and line feeds stay. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(/(?![\t\n])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}
function oneLine(text) {
    return printable(text).replace(/\s+/g, ' ');
}
/** Disarms emphasis, links, tags and mentions within a line of Markdown. */
function escapeInline(text) {
    return text
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;')
        .replace(/(?<!\w)@(?=\w)/g, '@&#8203;');
}
/** Keeps a line of Markdown from starting a heading or a list. */
function escapeStart(line) {
    return line.replace(/^[#+-]/, '\\$&').replace(/^(\d+)([.)])(?= )/, '$1\\$2');
}
/** Text that Markdown shows as it is, on one line, without links, tags or mentions. */
function markdownText(text) {
    return escapeStart(escapeInline(oneLine(text)));
}
/** Suggests the nearest candidate, or nothing where none is close. */
function didYouMean(value, candidates) {
    const plain = (text) => text.toLowerCase().replace(/[-_ ]/g, '');
    const typed = plain(value.slice(0, 200));
    const away = (candidate) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, plain(candidate));
    const isClose = (candidate) => {
        const known = plain(candidate);
        const shortest = Math.min(typed.length, known.length);
        if (shortest >= 3 && (typed.includes(known) || known.includes(typed)))
            return true;
        return away(candidate) < shortest && away(candidate) <= Math.max(2, typed.length / 3);
    };
    // Of two that are as far away, the one with the same letters in another order was meant.
    const lettersOf = (text) => [...text].sort().join('');
    const lettersAway = (candidate) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lettersOf(typed), lettersOf(plain(candidate)));
    const [nearest] = candidates
        .filter(isClose)
        .toSorted((a, b) => away(a) - away(b) || lettersAway(a) - lettersAway(b));
    return nearest === undefined ? '' : `Did you mean ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(nearest)}?`;
}
/** The headings and then the rows, without the columns that no row fills. */
function filledColumns(headings, rows) {
    const filled = [...headings.keys()].filter((column) => rows.some((row) => row[column]));
    return [headings, ...rows].map((row) => filled.map((column) => row[column] ?? ''));
}
/** A table in plain text. */
function textTable(headings, rows) {
    const lines = filledColumns(headings, rows).map((row) => row.map(oneLine));
    const widths = headings.map((_, column) => Math.max(...lines.map((row) => row[column]?.length ?? 0)));
    const pad = (cell, column) => cell.padEnd(widths[column] ?? 0);
    return lines.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
function count(number, noun) {
    return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
function listSome(items, most = 5) {
    const rest = items.length - most;
    return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
function shortId(objectId) {
    return objectId.slice(0, 10);
}
/** Keeps a runner from obeying the text: between these two lines it reads no workflow commands. */
function withoutWorkflowCommands(text) {
    if (!/^\s*::|##\[/m.test(text))
        return text;
    const token = globalThis.crypto.randomUUID();
    return `\n::stop-commands::${token}\n${text}\n::${token}::`;
}


/***/ }),

/***/ 7093:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   y: () => (/* binding */ RULES)
/* harmony export */ });
/** Every rule, under what breaking it means. The ids are stable: users list them in `ignore-rules`. */
const RULES_BY_KIND = {
    invalid: {
        'json-syntax': 'The file is UTF-8 and JSON, without a BOM, comments or merge markers',
        'json-unsupported': 'PHP can represent every key, number and level of nesting',
        'field-type': 'A field has the expected type',
        'field-value': 'A field has an allowed value',
        'field-missing': 'An author, repository or other entry has its required keys',
        'field-unknown': 'An author, `autoload` or a policy has no unknown key',
        'field-conflict': 'Mutually exclusive fields are not combined',
        'url-invalid': 'A URL is well-formed',
        'email-invalid': 'An email address is well-formed',
        'name-invalid': 'The package name is well-formed and not reserved',
        'name-duplicate': 'No two packages of one ecosystem share a name',
        'version-invalid': 'The version and those in `config.platform` parse',
        'time-invalid': 'PHP can read `time`',
        'link-name': 'A linked package has a valid, lower-case name',
        'link-self': 'No package requires, replaces, provides or conflicts with itself',
        'constraint-invalid': 'A constraint parses',
        'alias-invalid': 'An inline alias has an exact version on both sides of `as`',
        'conflict-replaced': 'No package is in both `conflict` and `replace`',
        'psr4-prefix': 'A PSR-4 prefix ends in a backslash',
        'bin-parent': 'A `bin` path has no `..` segment',
        'source-option': 'No `source` or `dist` URL or reference starts with `-`',
        'repository-unsupported': 'Composer can load the repository',
        'php-ext-type': 'Only an extension has `php-ext`',
    },
    publish: {
        'name-missing': 'The package has a name',
        'description-missing': 'The package has a description',
        'key-unknown': 'Composer knows every top-level key',
        'self-version-group': '`self.version` is not used across groups',
        uninstallable: 'Composer can install each new tag beside the tags of its siblings',
        'archive-missing': 'The archive holds every `bin` and `autoload` path',
    },
    lock: {
        'lock-syntax': 'The lock file is UTF-8 and JSON',
        'lock-invalid': 'Composer can load the locked packages',
        'lock-stale': 'The lock file was written for this manifest',
        'lock-unsatisfied': 'The lock file satisfies every requirement',
    },
    warning: {
        'key-duplicate': 'No key appears twice in one object',
        'license-missing': 'The package has a licence',
        'license-invalid': 'A licence is an SPDX expression or `proprietary`',
        'license-deprecated': 'No licence identifier is deprecated',
        'version-present': 'The version is left to the tags, except in afeefa projects',
        'type-deprecated': 'The type is not `composer-installer`',
        'keyword-characters': 'A keyword has only letters, digits, spaces and `._-`',
        'url-scheme': 'A link is `http` or `https`, and `support.irc` is `irc` or `ircs`',
        'email-non-ascii': 'An email address is ASCII',
        'constraint-unbound': 'A requirement has an upper limit',
        'constraint-exact': 'No requirement on 1.0 or later pins one version',
        'constraint-empty': 'A constraint can match some version',
        'constraint-commit': 'No requirement points to a commit',
        'require-twice': 'No package is in both `require` and `require-dev`',
        'require-provided': 'No required package is also provided or replaced',
        'autoload-empty-prefix': 'No PSR-0 or PSR-4 prefix is empty',
        'script-missing': 'A described or aliased script exists',
        'branch-alias': 'A branch alias is a numbered `-dev` version within its branch',
        'sibling-constraint': 'A constraint on a sibling allows its declared version, or else its last release',
        'self-version-alone': '`self.version` names a package released along',
        'version-mismatch': 'Packages released together declare the same version',
        'split-path-repository': 'A split `project` has no `path` repository outside its folder',
        'mirror-missing': 'A package has a mirror if its neighbours do',
        'path-missing': 'Autoload and `bin` paths exist, the namespace folders of `autoload-dev` aside',
        'path-outside': 'Autoload and `bin` paths stay inside a split folder',
        'npm-name-legacy': 'npm would accept the name for a new package',
        'npm-version-missing': 'A non-private `package.json` has a version',
        'symlink-dangling': 'The archive holds the target of every link',
        'class-path': 'The path of a PSR-4 class has the letter case of its name',
        'requires-branch': "A stable library requires no other vendor's package at a branch",
        'sibling-undeclared': 'A package requires the siblings whose classes it uses',
        'sibling-floor': 'The lowest allowed version of a sibling has the classes that are used',
        'root-mismatch': 'A root that replaces a package has its requirements',
        'npm-private-dependency': 'A public npm package needs no private sibling at run time',
        'api-removed': 'Only a version that may break callers does so',
        'php-raised': 'A patch release drops no PHP version',
    },
};
/** What each rule asks for, by id. */
const RULES = {
    ...RULES_BY_KIND.invalid,
    ...RULES_BY_KIND.publish,
    ...RULES_BY_KIND.lock,
    ...RULES_BY_KIND.warning,
};
function kindOf(rule) {
    const errorKinds = ['invalid', 'publish', 'lock'];
    return errorKinds.find((kind) => rule in RULES_BY_KIND[kind]) ?? 'warning';
}


/***/ }),

/***/ 3802:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Er: () => (/* binding */ SUFFIX),
/* harmony export */   Ho: () => (/* binding */ parseStability),
/* harmony export */   Lr: () => (/* binding */ numberedBranch),
/* harmony export */   O3: () => (/* binding */ isNamedBranch),
/* harmony export */   Qj: () => (/* binding */ normalizeVersion),
/* harmony export */   VW: () => (/* binding */ fourParts),
/* harmony export */   ic: () => (/* binding */ trimAscii),
/* harmony export */   t2: () => (/* binding */ withoutAlias),
/* harmony export */   tt: () => (/* binding */ tryNormalizeVersion),
/* harmony export */   xY: () => (/* binding */ compareNormalized)
/* harmony export */ });
/* harmony import */ var _check_input_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9114);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);


/** What may follow a version's numbers, as in `-beta.2-dev`. For case-insensitive patterns. */
const SUFFIX = '[._-]?(?:(?<stage>stable|alpha|beta|patch|rc|pl|a|b|p)(?<count>[.-]?\\d+(?:[.-]\\d+)*)?)?' +
    '(?<dev>[.-]?dev)?';
/** Stands for the `x` of a numbered branch, which sorts above every release on that branch. */
const BRANCH_TIP = '9999999';
const NUMBERED = new RegExp(`^v?(?<numbers>\\d{1,5}(?:\\.\\d+){0,3})${SUFFIX}$`, 'i');
const DATED = new RegExp(`^v?(?<numbers>\\d{4}(?:[.:-]?\\d\\d){1,6}(?:[.:-]?\\d{1,3}){0,2})${SUFFIX}$`, 'i');
const ENDING = new RegExp(`${SUFFIX}(?:\\+.*)?$`, 'i');
const STAGE_NAMES = {
    a: 'alpha',
    b: 'beta',
    p: 'patch',
    pl: 'patch',
    rc: 'RC',
};
/** Composer's canonical form, such as `1.2.0.0-RC1` for `v1.2-rc.1`. */
function normalizeVersion(version) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The version', version, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
    const normalized = tryNormalizeVersion(version);
    if (normalized !== undefined)
        return normalized;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(version)} is not a version that Composer understands. ` +
        'Write it like 1.2.3, 1.2.3-beta.1, 1.2.x-dev or dev-main.');
}
function tryNormalizeVersion(version) {
    const bare = withoutAlias(trimAscii(version)).replace(/@(stable|rc|beta|alpha|dev)$/i, '');
    if (/^(master|trunk|default)$/.test(bare))
        return `dev-${bare}`;
    if (/^dev-/i.test(bare))
        return `dev-${bare.slice(4)}`;
    const release = bare.replace(/^([^,\s+]+)\+\S+$/, '$1');
    const numbered = NUMBERED.exec(release)?.groups;
    if (numbered)
        return fourParts(numbered.numbers?.split('.') ?? [], '0') + suffixOf(numbered);
    const dated = DATED.exec(release)?.groups;
    if (dated)
        return (dated.numbers ?? '').replace(/\D/g, '.') + suffixOf(dated);
    return /dev$/i.test(release) ? numberedBranch(release.replace(/[.-]?dev$/i, '')) : undefined;
}
/** The version of a branch named like `2.1` or `v3.x`; undefined for any other name. */
function numberedBranch(name) {
    const numbers = /^v?(\d+(?:\.(?:\d+|[x*])){0,3})$/i.exec(trimAscii(name))?.[1];
    if (numbers === undefined)
        return undefined;
    return `${fourParts(numbers.replace(/[x*]/gi, BRANCH_TIP).split('.'), BRANCH_TIP)}-dev`;
}
function parseStability(version) {
    (0,_check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .checkValue */ .Su)('The version', version, _check_input_js__WEBPACK_IMPORTED_MODULE_0__/* .TEXT */ .a$);
    const bare = version.replace(/#.+$/s, '');
    const { stage = '', dev } = ENDING.exec(bare)?.groups ?? {};
    if (dev || isNamedBranch(bare) || bare.endsWith('-dev'))
        return 'dev';
    const name = stageName(stage);
    return name === 'alpha' || name === 'beta' || name === 'RC' ? name : 'stable';
}
function isNamedBranch(normalized) {
    return normalized.startsWith('dev-');
}
/** Orders two normalised versions as PHP's `version_compare` does: -1, 0 or 1. */
function compareNormalized(a, b) {
    if (a === b)
        return 0;
    const [left, right] = [segmentsOf(a), segmentsOf(b)];
    for (let index = 0; index < Math.max(left.length, right.length); index++) {
        const [ours, theirs] = [left[index], right[index]];
        if (ours === theirs)
            continue;
        const order = rankOf(ours) - rankOf(theirs) || numberOf(ours) - numberOf(theirs);
        if (order)
            return Math.sign(order);
    }
    return 0;
}
function fourParts(parts, filler) {
    return [...parts, filler, filler, filler, filler].slice(0, 4).join('.');
}
/** `dev-main as 1.0.0` stands for `dev-main`. */
function withoutAlias(text) {
    return text.replace(/^([^,\s]+) +as +[^,\s]+$/, '$1');
}
/** Unlike `trim`, keeps a no-break space, which Composer rejects. */
function trimAscii(text) {
    const isBlank = (index) => ' \t\n\r\v\0'.includes(text.charAt(index));
    let [start, end] = [0, text.length];
    while (start < end && isBlank(start))
        start++;
    while (start < end && isBlank(end - 1))
        end--;
    return text.slice(start, end);
}
function suffixOf({ stage, count = '', dev }) {
    if (stage === 'stable')
        return '';
    const prerelease = stage ? `-${stageName(stage)}${count.replace(/^[.-]/, '')}` : '';
    return dev ? `${prerelease}-dev` : prerelease;
}
function stageName(stage) {
    return STAGE_NAMES[stage.toLowerCase()] ?? stage.toLowerCase();
}
function segmentsOf(version) {
    return version.match(/\d+|[a-z]+/gi) ?? [];
}
// Unknown words come first. The end of a version lies between its prereleases and a further number.
const SEGMENT_ORDER = [/^dev/, /^a/, /^b/, /^(RC|rc)/, /^$/, /^\d/, /^p/];
function rankOf(segment = '') {
    return SEGMENT_ORDER.findIndex((pattern) => pattern.test(segment));
}
function numberOf(segment = '') {
    return Number.parseInt(segment, 10) || 0;
}


/***/ }),

/***/ 548:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ highest),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   TH: () => (/* binding */ boundLine),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   an: () => (/* binding */ STAGES),
/* harmony export */   eU: () => (/* binding */ requireVersion),
/* harmony export */   lJ: () => (/* binding */ stageRank),
/* harmony export */   my: () => (/* binding */ fitsLines),
/* harmony export */   ni: () => (/* binding */ fitsLine),
/* harmony export */   oi: () => (/* binding */ isAbove),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   s2: () => (/* binding */ lineOfBranch)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);
/* harmony import */ var _composer_version_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3802);



const STAGES = ['alpha', 'beta', 'rc'];
/** At least two numbers, so that floating tags such as `v1` and dates do not count as releases. */
function parseVersion(typed) {
    const text = typed.trim().replace(/^v/i, '');
    const [, major, minor, patch = '0'] = /^(\d+)\.(\d+)(?:\.(\d+))?[\w.+-]*$/.exec(text) ?? [];
    const normalized = major === undefined ? undefined : (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .tryNormalizeVersion */ .tt)(text);
    if (normalized === undefined)
        return undefined;
    const stability = (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseStability */ .Ho)(normalized).toLowerCase();
    if (stability === 'dev')
        return undefined;
    const stage = STAGES.find((name) => name === stability);
    return { text, normalized, core: [Number(major), Number(minor), Number(patch)], stage };
}
function requireVersion(typed, place) {
    const version = parseVersion(typed);
    if (version)
        return version;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(typed)} in ${place} is not a version that Composer would list. Use a form such as 1.2.3, 1.2.3-beta.1 or 1.2.3-RC2.`);
}
function compareVersions(a, b) {
    // The first two numbers settle most comparisons among a project's thousands of tags.
    const byLine = Math.sign(a.core[0] - b.core[0] || a.core[1] - b.core[1]);
    return byLine || (0,_composer_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareNormalized */ .xY)(a.normalized, b.normalized);
}
/** Orders the stages; stable, which is `undefined`, is highest. */
function stageRank(stage) {
    return stage ? STAGES.indexOf(stage) : STAGES.length;
}
function isAbove(version, other) {
    return other === undefined || compareVersions(version, other) > 0;
}
function highest(versions) {
    return versions
        .filter((version) => version !== undefined)
        .sort(compareVersions)
        .at(-1);
}
/** The leading numbers that a branch such as `3.4`, `13.x` or `v2` stands for. */
function lineOfBranch(branch) {
    return /^v?(\d+(?:\.\d+){0,2})(?:\.x)*$/i.exec(branch)?.[1]?.split('.').map(Number);
}
/** The line that a branch is bound to. Once it is in `branches`, `release/1.2` is bound as `1.2` is. */
function boundLine(branch, branches) {
    if (branch === undefined)
        return undefined;
    const isListed = branches.length > 0 && picomatch__WEBPACK_IMPORTED_MODULE_2___default().isMatch(branch, [...branches]);
    const unsuffixed = branch.replace(/[-/](stable|lts|maintenance|branch)$/i, '');
    // After a dash a lone number is more likely that of a ticket.
    const ending = /(?:^|\/|[-_](?=v|\d+\.))(v?\d[\d.x]*)$/i.exec(unsuffixed)?.[1];
    return lineOfBranch(isListed ? (ending ?? branch) : branch);
}
function fitsLine(version, line) {
    return (line ?? []).every((number, index) => number === version.core[index]);
}
/** A default branch such as `1.x` also releases 0.x, until a tag has reached 1.0. */
function linesOf(line, tags, { isDefault }) {
    if (!line)
        return [];
    const [major = 0] = line;
    const hasLeftZero = tags.some(({ version: { core } }) => core[0] > 0 && core[0] <= major);
    const isWaiting = isDefault && major > 0 && !hasLeftZero;
    return isWaiting ? [line, [0]] : [line];
}
function fitsLines(version, lines) {
    return lines.length === 0 || lines.some((line) => fitsLine(version, line));
}


/***/ }),

/***/ 6704:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ repositoryPage),
/* harmony export */   o: () => (/* binding */ tagPage)
/* harmony export */ });
/** A repository's web page, where its address tells; otherwise the address as it is. */
function repositoryPage(repository, serverUrl) {
    if (/^\w[\w-]*\/[\w.-]+$/.test(repository))
        return `${serverUrl}/${repository}`;
    return repository
        .replace(/^git@(github\.com):/, 'https://$1/')
        .replace(/^(https:.*)\.git$/, '$1');
}
/** The page of a tag, which GitHub has with or without a Release. */
function tagPage(page, tag) {
    const path = tag.split('/').map(encodeURIComponent).join('/');
    return `${page}/releases/tag/${path.replaceAll('(', '%28').replaceAll(')', '%29')}`;
}


/***/ }),

/***/ 5772:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ Declined),
/* harmony export */   P: () => (/* binding */ AnsweredNo)
/* harmony export */ });
/** A person has cancelled a question, as with Ctrl-C. The run counts as interrupted. */
class Declined extends Error {
}
/** A person has answered no to publishing, which is no failure. */
class AnsweredNo extends Error {
}


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 481:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:readline");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 7066:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(486);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ var __webpack_exports__main = __webpack_exports__.i;
/******/ export { __webpack_exports__main as main };
/******/ 

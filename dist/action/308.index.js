export const id = 308;
export const ids = [308];
export const modules = {

/***/ 10308:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Git: () => (/* binding */ Git),
/* harmony export */   X: () => (/* binding */ GitError),
/* harmony export */   w: () => (/* binding */ watch)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83916);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85699);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83313);




class GitError extends _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo {
    constructor(args, detail) {
        super(/\bENOENT\b/.test(detail)
            ? 'git was not found. Install git 2.31 or newer and put it on the PATH.'
            : `git ${args[0]} failed: ${detail.trim()}`);
    }
}
/** Collects what a process prints, and ends it on an abort or a stall. Returns the function that finishes this. */
function watch(child, { signal, stallMs }) {
    const stdout = [];
    const stderr = [];
    let stalled = false;
    const stop = () => {
        if (child.pid !== undefined)
            (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killTree */ .T)(child.pid);
        // A surviving helper would hold the pipes open for ever.
        child.stdout.destroy();
        child.stderr.destroy();
    };
    const onStall = () => {
        stalled = true;
        stop();
    };
    const watchdog = stallMs === undefined ? undefined : setTimeout(onStall, stallMs);
    const collectInto = (chunks) => (chunk) => {
        chunks.push(chunk);
        watchdog?.refresh();
    };
    const [onStdout, onStderr] = [collectInto(stdout), collectInto(stderr)];
    signal?.addEventListener('abort', stop);
    child.stdout.on('data', onStdout);
    child.stderr.on('data', onStderr);
    return (exitCode) => {
        clearTimeout(watchdog);
        signal?.removeEventListener('abort', stop);
        child.stdout.off('data', onStdout);
        child.stderr.off('data', onStderr);
        return {
            exitCode,
            stdout: Buffer.concat(stdout),
            stderr: Buffer.concat(stderr).toString(),
            stalled,
        };
    };
}
/** git in one folder with one environment. */
class Git {
    cwd;
    env;
    constructor(cwd, env) {
        this.cwd = cwd;
        this.env = env;
    }
    with(variables, config = []) {
        return new Git(this.cwd, (0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .withConfig */ .N)({ ...this.env, ...variables }, config));
    }
    /** Runs an ordinary command and returns what it printed, less the final newline. */
    async run(...args) {
        const { simpleGit } = await __webpack_require__.e(/* import() */ 724).then(__webpack_require__.bind(__webpack_require__, 74724));
        const client = simpleGit({
            baseDir: this.cwd,
            // The environment is ours or the user's own; none of it comes from a repository's content.
            allowEnvironment: Object.keys(this.env),
            allowConfig: ['*'],
            // simple-git takes a failure that prints nothing for a success.
            errors: (error, { exitCode, stdErr }) => error ?? (exitCode === 0 ? undefined : Buffer.concat([...stdErr, Buffer.from(' ')])),
        });
        try {
            return (await client.env({ ...this.env }).raw(args)).replace(/\n$/, '');
        }
        catch (error) {
            throw new GitError(args, (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
        }
    }
    /** Runs a command whose input or output is long or binary. */
    async pipe(args, input) {
        const { exitCode, stdout, stderr } = await this.attempt(args, { input });
        if (exitCode !== 0)
            throw new GitError(args, stderr);
        return stdout;
    }
    async lines(args, input) {
        return (await this.pipe(args, input)).toString().split('\n').filter(Boolean);
    }
    /** Runs a command whose failure is an answer. */
    attempt(args, options = {}) {
        return new Promise((resolve, reject) => {
            const child = this.start(args, options.detached);
            const finish = watch(child, options);
            child.on('error', (error) => reject(new GitError(args, error.message)));
            child.on('close', (exitCode) => resolve(finish(exitCode)));
            child.stdin.end(options.input);
        });
    }
    start(args, detached = false) {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('git', args, {
            cwd: this.cwd,
            env: this.env,
            detached: detached && process.platform !== 'win32',
            windowsHide: true,
        });
        // When git ends before reading its input, its exit code says why; the broken pipe does not.
        child.stdin.on('error', () => undefined);
        return child;
    }
}


/***/ }),

/***/ 85699:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ killTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

/** Ends a process that was spawned `detached`, together with everything it started. */
function killTree(pid) {
    // To kill(), 0 means our own group and -1 every process.
    if (!Number.isInteger(pid) || pid <= 1)
        return;
    const ended = process.platform === 'win32' ? taskkill(pid) : kill(-pid);
    if (!ended)
        kill(pid);
}
function taskkill(pid) {
    const args = ['/pid', String(pid), '/T', '/F'];
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', args, { stdio: 'ignore', windowsHide: true }).status === 0;
}
function kill(target) {
    try {
        return process.kill(target, 'SIGKILL');
    }
    catch {
        return false;
    }
}


/***/ })

};

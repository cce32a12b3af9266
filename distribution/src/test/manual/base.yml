rules: [{find: whitelist, replace: allowlist}]

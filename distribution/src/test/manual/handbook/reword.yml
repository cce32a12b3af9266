rules: [{find: utilize, replace: use}]

;;; Make the first fix that is offered after an emoji, and save.  -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)
(setq eglot-connect-timeout 150
      eglot-sync-connect t)
(find-file "a.txt")
;; Eglot connects after the next command, and in batch mode there is none.
(run-hooks 'post-command-hook)
(search-forward "পরি")
(let* ((here (eglot--pos-to-lsp-position))
       (actions (jsonrpc-request (eglot-current-server) :textDocument/codeAction
                                 (list :textDocument (eglot--TextDocumentIdentifier)
                                       :range (list :start here :end here)
                                       :context (list :diagnostics []))
                                 :timeout 150)))
  (eglot--apply-workspace-edit (plist-get (aref actions 0) :edit)))
(save-buffer)

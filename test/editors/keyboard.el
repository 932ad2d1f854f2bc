;;; Plays the sessions that keyboard.ts wrote.  -*- lexical-binding: t -*-

(setq make-backup-files nil
      require-final-newline t)

(let ((home default-directory))
  (seq-doseq (session (with-temp-buffer
                        (insert-file-contents "sessions.json")
                        (json-parse-buffer :object-type 'alist :false-object nil)))
    (let-alist session
      (find-file (expand-file-name .file home))
      (electric-pair-local-mode (if .autoPairs 1 -1))
      (forward-line (1- .line))
      (forward-char .column)
      (execute-kbd-macro (vconcat .keys))
      (save-buffer)
      (kill-buffer))))

import "./app/editor-app.js";
